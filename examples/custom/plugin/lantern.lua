print("Let there be light")
