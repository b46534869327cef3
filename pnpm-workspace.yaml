packages:
  - packages/*
  - apps/*
  - test

# The bundle in dist/ looks for its optional peers from the root. They are not root dev dependencies,
# because npm installs those when it builds Turnout from a git URL.
publicHoistPattern:
  - better-sqlite3
  - jose
  - kysely
  - liquidjs
  - mysql2
  - pg
  - vite
  - ws

# It compiles for over a minute where it cannot download, so scripts/sqlite-driver.js builds it only when needed.
ignoredBuiltDependencies:
  - better-sqlite3
