/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** An SVG of panels side by side. Each has a bar for every series, at the mean of its samples, which show as dots. */
public final class BarChart {
    private static final int PANEL_WIDTH = 300;
    private static final int AXIS = 50;
    private static final int TOP = 85;
    private static final int BOTTOM = 315;
    private static final List<String> COLOURS = List.of("#0072b2", "#e69f00", "#999999", "#009e73", "#cc79a7");

    private final StringBuilder svg = new StringBuilder();

    private BarChart() {
    }

    public static String draw(String title, String note, List<Panel> panels) {
        var chart = new BarChart();
        int width = PANEL_WIDTH * panels.size();
        chart.add("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %1$d 385' width='%1$d' font-family='sans-serif'"
            + " font-size='12' text-anchor='middle'><rect width='100%%' height='100%%' fill='white'/>", width);
        chart.text(width / 2.0, 26, "font-size='16' font-weight='bold'", title);
        for (int i = 0; i < panels.size(); i++) {
            chart.panel(panels.get(i), i * PANEL_WIDTH + AXIS);
        }
        chart.text(width / 2.0, 374, "fill='#555'", note);
        return chart.svg + "</svg>\n";
    }

    private void panel(Panel panel, int left) {
        final int width = PANEL_WIDTH - AXIS - 20;
        double most = DoubleStream.concat(DoubleStream.of(panel.target()),
            panel.series().stream().flatMapToDouble(Series::values)).filter(Double::isFinite).max().orElse(0);
        double step = step(most);
        int ticks = Math.max(1, (int) Math.ceil(most / step));
        DoubleUnaryOperator height = value -> BOTTOM - (BOTTOM - TOP) * Math.min(1, value / (ticks * step));
        text(left + width / 2.0, TOP - 20, "font-weight='bold'", panel.title());
        for (int tick = 0; tick <= ticks; tick++) {
            double level = height.applyAsDouble(tick * step);
            rule(left, width, level, "stroke='#ddd'");
            text(left - 6, level + 4, "text-anchor='end'", figure(tick * step));
        }
        double slot = (double) width / panel.series().size();
        for (int i = 0; i < panel.series().size(); i++) {
            var series = panel.series().get(i);
            double middle = left + slot * (i + 0.5);
            double mean = series.values().average().orElse(0);
            add("<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'/>", middle - slot * 0.3,
                height.applyAsDouble(mean), slot * 0.6, BOTTOM - height.applyAsDouble(mean),
                COLOURS.get(i % COLOURS.size()));
            int count = series.samples().size();
            for (int j = 0; j < count; j++) {
                add("<circle cx='%.1f' cy='%.1f' r='3' fill='white' stroke='black'/>",
                    middle + slot * 0.5 * ((j + 0.5) / count - 0.5), height.applyAsDouble(series.samples().get(j)));
            }
            text(middle, BOTTOM + 17, "", series.name());
            text(middle, BOTTOM + 33, "font-weight='bold'", figure(mean));
        }
        rule(left, width, height.applyAsDouble(panel.target()), "stroke='#d55e00' stroke-dasharray='6 4'");
    }

    /** Returns 1, 2 or 5 times a power of ten, such that a few steps reach the value. */
    private static double step(double most) {
        if (most <= 0) {
            return 1;
        }
        double power = Math.pow(10, Math.floor(Math.log10(most / 5)));
        return DoubleStream.of(1, 2, 5).map(factor -> factor * power).filter(step -> step * 5 >= most).findFirst()
            .orElse(10 * power);
    }

    private static String figure(double value) {
        return Double.isFinite(value)
            ? BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString() : "none";
    }

    private void rule(int left, int width, double level, String style) {
        add("<path d='M%d %.1fh%d' %s/>", left, level, width, style);
    }

    private void text(double across, double down, String style, String text) {
        add("<text x='%.1f' y='%.1f' %s>%s</text>", across, down, style,
            text.replace("&", "&amp;").replace("<", "&lt;"));
    }

    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    /** One quantity, with a dashed line at its target. */
    public record Panel(String title, double target, List<Series> series) {
        public Panel {
            series = List.copyOf(series);
        }
    }

    /** The samples of one contender. */
    public record Series(String name, List<Double> samples) {
        public Series {
            samples = List.copyOf(samples);
        }

        DoubleStream values() {
            return samples.stream().mapToDouble(Double::doubleValue);
        }
    }
}
