# The engine's manual, which `npm start` runs.
pages: ["specs/**/*.adoc"]
dialect: "7"
