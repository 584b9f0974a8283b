"""The static site. Each module takes results and suppresses; the templates see only what may be shown.

The site needs no server or network, and its only script searches and sorts the lists. `suppression` describes how small
counts are hidden, and each module's docstring gives the rules for its own figures.
"""
