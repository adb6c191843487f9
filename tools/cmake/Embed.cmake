# cmake -DINPUT=file -DOUTPUT=file.inc -P Embed.cmake
# Writes a text file as one C++ raw string literal.
file(READ ${INPUT} text)
file(WRITE ${OUTPUT} "R\"embedded(${text})embedded\"\n")
