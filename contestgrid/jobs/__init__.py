"""A module for each job: named bytes and Settings in; a result, files and notices out.

Every front end calls these. They open no file of the user's, and print nothing.
"""
