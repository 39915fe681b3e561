"""The methods of RILEM Report 14."""
