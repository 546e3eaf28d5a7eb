# Words that bear on reading a unit.

# Spellings that mean different amounts to different people. Each is refused with its advice.
ambiguous:
  ton, tons, mt: Write t for the metric tonne (1,000 kg), short ton, long ton or megatonne.
  gal, gallon, gallons: Write US gal or imperial gal.
  ton mile, ton miles: Write short ton-mile or tonne-mile.
  mbtu: Write kBtu for a thousand Btu, or MMBtu for a million.
  mlb, mlbs: Write klb for a thousand pounds.
  fl oz: Write ml or l, since the US and the imperial fluid ounce differ.

# What an amount is of. These words may follow a unit and do not change it, as in "t steam".
goods: [product, raw material, material, steam, electricity, heat, fuel, natural gas, water, waste]

# The currency codes of ISO 4217. Each is a dimension of its own, since no rate of exchange is ever assumed.
currencies: >-
  AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYN BZD CAD CDF
  CHE CHF CHW CLF CLP CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD
  GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP
  LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN
  PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS SRD SSP STN SVC SYP SZL THB TJS
  TMT TND TOP TRY TTD TWD TZS UAH UGX USD USN UYI UYU UYW UZS VED VES VND VUV WST XAF XAG XAU XBA XBB XBC XBD XCD
  XCG XDR XOF XPD XPF XPT XSU XUA YER ZAR ZMW ZWG ZWL

# Codes that are also words. They name a currency only in capitals.
currencies_that_are_words: ALL BAM BOB COP CUP GEL MAD MOP PEN RON RUB SOS TOP TRY
