"""Reading the text of a PDF, and finding its tables by where the words stand."""
