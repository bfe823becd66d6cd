"""What is done when neither the file nor the options say how it is laid out."""
