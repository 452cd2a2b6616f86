/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.apply.ApplyCommand;
import org.wayline.cli.apply.IntentsCommand;
import org.wayline.cli.backup.BackupCommand;
import org.wayline.cli.backup.RestoreCommand;
import org.wayline.cli.command.Exit;
import org.wayline.cli.command.Session;
import org.wayline.cli.demo.DemoCommand;
import org.wayline.cli.intent.ChainCommands;
import org.wayline.cli.intent.LspCommands;
import org.wayline.cli.intent.QosCommands;
import org.wayline.cli.intent.ReoptimizeCommand;
import org.wayline.cli.intent.SrCommands;
import org.wayline.cli.network.EventsCommand;
import org.wayline.cli.network.ExportCommand;
import org.wayline.cli.network.ImportCommand;
import org.wayline.cli.network.InstanceCommands;
import org.wayline.cli.network.LinkCommands;
import org.wayline.cli.network.NetworkCommands;
import org.wayline.cli.network.NodeCommands;
import org.wayline.cli.network.StatisticsCommand;
import org.wayline.cli.openflow.OpenFlowCommands;
import org.wayline.cli.p4.AgentCommands;
import org.wayline.cli.p4.P4Commands;
import org.wayline.cli.planning.DemandCommands;
import org.wayline.cli.planning.JobCommands;
import org.wayline.cli.planning.OptimizeCommand;
import org.wayline.cli.planning.PlanCommands;
import org.wayline.cli.planning.SimulateCommand;
import org.wayline.cli.restconf.RestconfException;
import org.wayline.cli.router.BgpLsCommands;
import org.wayline.cli.router.RouterCommands;
import org.wayline.cli.text.Terminal;
import org.wayline.cli.user.UserCommands;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command-line client. A new command needs a class and a line in {@link #COMMANDS}. */
@Command(name = "wayline", description = "Traffic engineering for OpenDaylight.",
    footer = {
        "  wayline import examples/europe.csv --name europe",
        "  wayline sr compute -n europe --from Madrid --to Vienna --max-delay 13ms",
        "",
        "Exit status: 0 done, 1 error, 2 wrong usage, 3 no path.",
        "Environment: WAYLINE_URL, WAYLINE_USER, WAYLINE_PASSWORD, WAYLINE_CA_FILE, WAYLINE_NETWORK."})
public final class Main {
    private static final List<Map.Entry<String, Function<Session, Object>>> COMMANDS = List.of(
        Map.entry("demo", DemoCommand::new),
        Map.entry("import", ImportCommand::new),
        Map.entry("export", ExportCommand::new),
        Map.entry("backup", BackupCommand::new),
        Map.entry("restore", RestoreCommand::new),
        Map.entry("network", NetworkCommands::new),
        Map.entry("link", LinkCommands::new),
        Map.entry("node", NodeCommands::new),
        Map.entry("sr", session -> new SrCommands(session).commandLine()),
        Map.entry("lsp", session -> new LspCommands(session).commandLine()),
        Map.entry("qos", session -> new QosCommands(session).commandLine()),
        Map.entry("chain", session -> new ChainCommands(session).commandLine()),
        Map.entry("apply", ApplyCommand::new),
        Map.entry("intents", IntentsCommand::new),
        Map.entry("instance", InstanceCommands::new),
        Map.entry("reoptimize", ReoptimizeCommand::new),
        Map.entry("demand", DemandCommands::new),
        Map.entry("optimize", OptimizeCommand::new),
        Map.entry("plan", PlanCommands::new),
        Map.entry("simulate", SimulateCommand::new),
        Map.entry("job", JobCommands::new),
        Map.entry("user", UserCommands::new),
        Map.entry("events", EventsCommand::new),
        Map.entry("statistics", StatisticsCommand::new),
        Map.entry("openflow", OpenFlowCommands::new),
        Map.entry("router", RouterCommands::new),
        Map.entry("bgp-ls", BgpLsCommands::new),
        Map.entry("p4", P4Commands::new),
        Map.entry("agent", AgentCommands::new));
    private static final int HELP_COLUMNS = 100;

    @Mixin
    private final Session session;

    private Main(Session session) {
        this.session = session;
    }

    public static void main(String[] args) {
        // The default console of Java 22 to 24 exists even where there is no terminal.
        System.setProperty("jdk.console", "java.base");
        // Spares picocli its search for Groovy, and for converters that no option needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(run(System.getenv(), writer(FileDescriptor.out), writer(FileDescriptor.err),
            System.console() != null, args));
    }

    /** Runs one command, and returns its exit status. */
    static int run(Map<String, String> environment, PrintWriter out, PrintWriter err, boolean watched, String... args) {
        var terminal = new Terminal(out, err, watched);
        var session = new Session(environment, terminal);
        final int status = parser(session, args).setOut(out).setErr(err)
            .setParameterExceptionHandler((error, ignored) -> wrongUsage(error, terminal))
            .setExecutionExceptionHandler((error, command, parsed) -> {
                if (!(error instanceof InvalidInputException || error instanceof RestconfException)) {
                    throw error;
                }
                terminal.error(error.getMessage());
                return Exit.ERROR;
            })
            .execute(args);
        session.end();
        out.flush();
        err.flush();
        return status;
    }

    public static CommandLine parser(Session session, String... args) {
        var root = new CommandLine(new Main(session));
        // Reading a command's annotations takes time, so only the one that is called for is read.
        var named = COMMANDS.stream().filter(command -> args.length > 0 && command.getKey().equals(args[0])).toList();
        for (var command : named.isEmpty() ? COMMANDS : named) {
            root.addSubcommand(command.getKey(), command.getValue().apply(session));
        }
        root.addSubcommand("completion", new Completion());
        styleHelp(root);
        // A name may begin with an at sign.
        return root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true).setUsageHelpWidth(HELP_COLUMNS);
    }

    private static void styleHelp(CommandLine command) {
        var help = command.getCommandSpec().usageMessage();
        help.footerHeading(help.footer().length == 0 ? "" : "%nExamples:%n").longOptionsMaxWidth(28);
        command.getSubcommands().values().forEach(Main::styleHelp);
    }

    private static int wrongUsage(ParameterException error, Terminal terminal) {
        var command = error.getCommandLine();
        terminal.error(error.getMessage());
        if (error instanceof UnmatchedArgumentException unmatched && !unmatched.getSuggestions().isEmpty()) {
            terminal.note("Did you mean " + unmatched.getSuggestions().getFirst() + "?");
        } else if (!command.getSubcommands().isEmpty()) {
            terminal.note("Commands: " + String.join(", ", command.getSubcommands().keySet()));
        }
        terminal.note("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return Exit.USAGE;
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, UTF_8);
    }

    @Command(description = "Print a completion script for bash or zsh.", footer = "  source <(wayline completion)")
    private static final class Completion implements Runnable {
        private static final Pattern CHOICES = Pattern.compile("(?<=_option_args=).*");

        @CommandLine.Spec
        private CommandLine.Model.CommandSpec spec;

        @Override
        public void run() {
            var session = ((Main) spec.root().userObject()).session;
            // The script would offer enum constants in capitals, which is not how people begin to type them.
            session.terminal().file(CHOICES.matcher(AutoComplete.bash(spec.root().name(), parser(session)))
                .replaceAll(found -> Matcher.quoteReplacement(found.group().toLowerCase(Locale.ROOT))));
        }
    }
}
