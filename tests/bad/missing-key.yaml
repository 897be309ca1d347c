unit: mm
components:
  - name: Web
    shape: trapezium
    bottom: 100
