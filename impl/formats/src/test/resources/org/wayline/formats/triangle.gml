# The same network as in triangle.graphml.
graph [
  label "test [one]"
  node [ id 0 label "Zürich" Latitude 47.0 Longitude 8.5 graphics [ x 3 y 4 ] ]
  node [ id 1 label "R&amp;D" Latitude 46.0 Longitude 8.5 ]
  node [ id 2 label "Z&#252;rich" ]
  edge [ source 0 target 1 LinkSpeedRaw 2500000000.0 LinkLabel "OC-3" ]
  edge [ source 1 target 0 LinkLabel "OC-192c" ]
  edge [ source 2 target 2 LinkLabel "Dark Blue" ]
]
