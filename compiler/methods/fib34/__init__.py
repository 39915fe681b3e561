"""The methods of fib Bulletin 34."""
