"""The browser front end, and its build."""
