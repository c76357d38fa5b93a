# What the example stations share. A file takes it in with `extends`.
filing:
  licensee: Example Satellite Services
  date: 2026-03-01
safety:
  measures: [signs, restricted_access, shutdown_for_maintenance]
report:
  layout: full
