"""Turn a bank's records and solvers into a Sphinx gallery of worked solutions.

`worksheet` and `sketch` are public: downloaded scripts and authors' figures import them.
"""
