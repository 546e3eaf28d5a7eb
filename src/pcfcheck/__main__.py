from pcfcheck.cli import main

main()
