"""The images, style sheet and template that a spec attaches, checked before a document is made."""
