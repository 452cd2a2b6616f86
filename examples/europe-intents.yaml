# Intents for europe.csv. See docs/cli.md.
#   ./wayline apply examples/europe-intents.yaml -n europe --dry-run
sr-policy:
  - name: trading
    headend: Madrid
    endpoint: Vienna
    max-delay-us: 13ms
    color: 100
    match:
      destination-prefix: 198.51.100.0/24
      dscp: [46]

lsp:
  - name: video
    source: Paris
    destination: Berlin
    bandwidth-kbps: 40G
    setup-priority: 3
  - name: backup
    source: London
    destination: Milan
    bandwidth-kbps: 1.5G
    exclude-node: [Frankfurt]

qos-policy:
  - name: branch
    source: Milan
    destination: Warsaw
    max-paths: 2
