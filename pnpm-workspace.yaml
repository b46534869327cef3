packages:
  - packages/*
  - apps/*

# The bundle in dist/ looks for its optional peers from the root. They are not root dev dependencies,
# because npm installs those when it builds Turnout from a git URL.
publicHoistPattern:
  - better-sqlite3
  - kysely
  - liquidjs
  - mysql2
  - pg
  - vite
  - ws
