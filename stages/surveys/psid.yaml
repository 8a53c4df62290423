# The Panel Study of Income Dynamics, for the stage of kind psid.
#
# Variables are written as in the PSID's cross-year index, [wave]NAME, so a line can be pasted from
# there. The names for 1974-97 come from the PSID's codebooks. The other waves, and transfer_income,
# education and employment_status, come from the R package psidR and from copies of the index in
# public replication code: confirm them against your own codebook.

# Every file that matches is read: Data Center jobs, and packaged individual, family and wealth files.
# One that has none of the variables is passed over.
read:
  file:
    - psid/*.zip
    - psid/J??????.txt
    - psid/FAM????.txt
    - psid/FAM????ER.txt
    - psid/IND????ER.txt
    - psid/WLTH????.txt
    - psid/*.xlsx
    - psid/*.dta
    - psid/*.csv
  url: https://simba.isr.umich.edu
  source: University of Michigan, Panel Study of Income Dynamics
  terms: Free with registration; may not be passed on

# Together these identify a person. The first also tells the sample.
family_1968: ER30001
person_number: ER30002
samples: {src: [1, 3000], immigrant: [3001, 4999], seo: [5000, 7000], latino: [7001, 9308]}

# A head lives in the family (sequence 1-20) and has this relation code.
head_codes: {1968-1982: 1, 1983-2067: 10}
sequence: >
  [70]ER30044 [71]ER30068 [72]ER30092 [73]ER30118 [74]ER30139 [75]ER30161 [76]ER30189 [77]ER30218
  [78]ER30247 [79]ER30284 [80]ER30314 [81]ER30344 [82]ER30374 [83]ER30400 [84]ER30430 [85]ER30464
  [86]ER30499 [87]ER30536 [88]ER30571 [89]ER30607 [90]ER30643 [91]ER30690 [92]ER30734 [93]ER30807
  [94]ER33102 [95]ER33202 [96]ER33302 [97]ER33402 [99]ER33502 [01]ER33602 [03]ER33702 [05]ER33802
  [07]ER33902 [09]ER34002
relation: >
  [70]ER30045 [71]ER30069 [72]ER30093 [73]ER30119 [74]ER30140 [75]ER30162 [76]ER30190 [77]ER30219
  [78]ER30248 [79]ER30285 [80]ER30315 [81]ER30345 [82]ER30375 [83]ER30401 [84]ER30431 [85]ER30465
  [86]ER30500 [87]ER30537 [88]ER30572 [89]ER30608 [90]ER30644 [91]ER30691 [92]ER30735 [93]ER30808
  [94]ER33103 [95]ER33203 [96]ER33303 [97]ER33403 [99]ER33503 [01]ER33603 [03]ER33703 [05]ER33803
  [07]ER33903 [09]ER34003

# The family's number in each wave, in each kind of file.
family_ids:
  individual: >
    [70]ER30043 [71]ER30067 [72]ER30091 [73]ER30117 [74]ER30138 [75]ER30160 [76]ER30188 [77]ER30217
    [78]ER30246 [79]ER30283 [80]ER30313 [81]ER30343 [82]ER30373 [83]ER30399 [84]ER30429 [85]ER30463
    [86]ER30498 [87]ER30535 [88]ER30570 [89]ER30606 [90]ER30642 [91]ER30689 [92]ER30733 [93]ER30806
    [94]ER33101 [95]ER33201 [96]ER33301 [97]ER33401 [99]ER33501 [01]ER33601 [03]ER33701 [05]ER33801
    [07]ER33901 [09]ER34001
  family: >
    [70]V1102 [71]V1802 [72]V2402 [73]V3002 [74]V3402 [75]V3802 [76]V4302 [77]V5202 [78]V5702
    [79]V6302 [80]V6902 [81]V7502 [82]V8202 [83]V8802 [84]V10002 [85]V11102 [86]V12502 [87]V13702
    [88]V14802 [89]V16302 [90]V17702 [91]V19002 [92]V20302 [93]V21602 [94]ER2002 [95]ER5002
    [96]ER7002 [97]ER10002 [99]ER13002 [01]ER17002 [03]ER21002 [05]ER25002 [07]ER36002 [09]ER42002
  wealth: "[84]S101"

# file: family (the default), individual (the head's record) or wealth.
# type: amount (the default; it gets a _top_coded column), integer or number.
# missing: the codes that become null, by wave, as read in the codebooks of 1982-91 and 1993-97.
# top_code: by wave, where it is not a field full of nines.
# assumed_missing: more missing codes, which are UNCONFIRMED: they follow the PSID's usual conventions and have not
#   been checked against a codebook. The run says how many values each removes. A column may also
#   have missing codes that are not listed here.
columns:
  # Three series: core to 1992, revised core to 1996, and core with immigrants in 1997.
  weight:
    type: number
    names: >
      [74]V3721 [75]V4224 [76]V5099 [77]V5665 [78]V6212 [79]V6805 [80]V7451 [81]V8103 [82]V8727
      [83]V9433 [84]V11079 [85]V12446 [86]V13687 [87]V14737 [88]V16208 [89]V17612 [90]V18943
      [91]V20243 [92]V21547 [93]V23361 [94]ER4160 [95]ER7000 [96]ER9251 [97]ER12084
  age:
    type: integer
    missing: {1982-1996: 99, 1994-1996: 0, 1995-1996: 98, 1997: 999}
    assumed_missing: {1968-1981: 99, 1968-2067: 0, 1996-2067: [998, 999]}
    names: >
      [70]V1239 [71]V1942 [72]V2542 [73]V3095 [74]V3508 [75]V3921 [76]V4436 [77]V5350 [78]V5850
      [79]V6462 [80]V7067 [81]V7658 [82]V8352 [83]V8961 [84]V10419 [85]V11606 [86]V13011 [87]V14114
      [88]V15130 [89]V16631 [90]V18049 [91]V19349 [92]V20651 [93]V22406 [94]ER2007 [95]ER5006
      [96]ER7006 [97]ER10009 [99]ER13010 [01]ER17013 [03]ER21017 [05]ER25017 [07]ER36017 [09]ER42017
  family_size:
    type: integer
    names: >
      [70]V1238 [71]V1941 [72]V2541 [73]V3094 [74]V3507 [75]V3920 [76]V4435 [77]V5349 [78]V5849
      [79]V6461 [80]V7066 [81]V7657 [82]V8351 [83]V8960 [84]V10418 [85]V11605 [86]V13010 [87]V14113
      [88]V15129 [89]V16630 [90]V18048 [91]V19348 [92]V20650 [93]V22405 [94]ER2006 [95]ER5005
      [96]ER7005 [97]ER10008 [99]ER13009 [01]ER17012 [03]ER21016 [05]ER25016 [07]ER36016 [09]ER42016
  marital_status:
    type: integer
    missing: {1982-1991: 9, 1993-1997: 9}
    assumed_missing: {1968-2067: 9}
    names: >
      [70]V1365 [71]V2072 [72]V2670 [73]V3181 [74]V3598 [75]V4053 [76]V4603 [77]V5650 [78]V6197
      [79]V6790 [80]V7435 [81]V8087 [82]V8711 [83]V9419 [84]V11065 [85]V12426 [86]V13665 [87]V14712
      [88]V16187 [89]V17565 [90]V18916 [91]V20216 [92]V21522 [93]V23336 [94]ER4159A [95]ER6999A
      [96]ER9250A [97]ER12223A [99]ER16423 [01]ER20369 [03]ER24150 [05]ER28049 [07]ER41039
      [09]ER46983
  marital_status_reported:
    type: integer
    missing: {1982-1991: 9, 1993-1997: 9, 1994-1996: [0, 8]}
    assumed_missing: {1968-2067: [8, 9]}
    names: >
      [77]V5502 [78]V6034 [79]V6659 [80]V7261 [81]V7952 [82]V8603 [83]V9276 [84]V10426 [85]V11612
      [86]V13017 [87]V14120 [88]V15136 [89]V16637 [90]V18055 [91]V19355 [92]V20657 [93]V22412
      [94]ER2014 [95]ER5013 [96]ER7013 [97]ER10016
  tenure:
    type: integer
    missing: {1994-1997: 9, 1994: 0}
    assumed_missing: {1968-2067: [0, 9]}
    names: >
      [74]V3522 [75]V3939 [76]V4450 [77]V5364 [78]V5864 [79]V6479 [80]V7084 [81]V7675 [82]V8364
      [83]V8974 [84]V10437 [85]V11618 [86]V13023 [87]V14126 [88]V15140 [89]V16641 [90]V18072
      [91]V19372 [92]V20672 [93]V22427 [94]ER2032 [95]ER5031 [96]ER7031 [97]ER10035
  # Years of school completed.
  education:
    file: individual
    type: integer
    assumed_missing: {1968-2067: [0, 98, 99]}
    names: >
      [70]ER30052 [71]ER30076 [72]ER30100 [73]ER30126 [74]ER30147 [75]ER30169 [76]ER30197
      [77]ER30226 [78]ER30255 [79]ER30296 [80]ER30326 [81]ER30356 [82]ER30384 [83]ER30413
      [84]ER30443 [85]ER30478 [86]ER30513 [87]ER30549 [88]ER30584 [89]ER30620 [90]ER30657
      [91]ER30703 [92]ER30748 [93]ER30820 [94]ER33115 [95]ER33215 [96]ER33315 [97]ER33415
      [99]ER33516 [01]ER33616 [03]ER33716 [05]ER33817 [07]ER33917 [09]ER34020
  # 1 is working. To 1975, 3 is retired or disabled and 5 a student; from 1976, 4 is retired and 7
  # a student.
  employment_status:
    type: integer
    missing: {1993-1996: 9, 1997: [98, 99]}
    assumed_missing: {1968-2067: [0, 9, 98, 99]}
    names: >
      [70]V1278 [71]V1983 [72]V2581 [73]V3114 [74]V3528 [75]V3967 [76]V4458 [77]V5373 [78]V5872
      [79]V6492 [80]V7095 [81]V7706 [82]V8374 [83]V9005 [84]V10453 [85]V11637 [86]V13046 [87]V14146
      [88]V15154 [89]V16655 [90]V18093 [91]V19393 [92]V20693 [93]V22448 [94]ER2068 [95]ER5067
      [96]ER7163 [97]ER10081 [99]ER13205 [01]ER17216 [03]ER21123 [05]ER25104 [07]ER36109 [09]ER42140
  # Without what was bought with stamps.
  food_home:
    names: >
      [74]V3441 [75]V3841 [76]V4354 [77]V5271 [78]V5770 [79]V6376 [80]V6972 [81]V7564 [82]V8256
      [83]V8864 [84]V10235 [85]V11375 [86]V12774 [87]V13876 [90]V17807 [91]V19107 [92]V20407
      [93]V21707
  # Without meals at work or school.
  food_away:
    names: >
      [74]V3445 [75]V3853 [76]V4368 [77]V5273 [78]V5772 [79]V6378 [80]V6974 [81]V7566 [82]V8258
      [83]V8866 [84]V10237 [85]V11377 [86]V12776 [87]V13878 [90]V17809 [91]V19109 [92]V20409
      [93]V21711
  # To 1979 the amount saved, and from 1980 the value received.
  food_stamps:
    names: >
      [74]V3443 [75]V3851 [76]V4364 [77]V5277 [78]V5776 [79]V6382 [80]V6976 [81]V7568 [82]V8260
      [83]V8868 [84]V10239 [85]V11379 [86]V12778 [87]V13880 [88]V14895 [89]V16395 [90]V17811
      [91]V19111 [92]V20411 [93]V21727
  food_stamps_month:
    missing: {1994-1997: [998, 999]}
    top_code: {1994-1997: 997}
    assumed_missing: {1998-2067: [9998, 9999, 99998, 99999, 999998, 999999]}
    names: >
      [75]V3846 [76]V4359 [77]V5269 [78]V5768 [79]V6374 [80]V6970 [81]V7562 [82]V8254 [83]V8862
      [84]V10233 [85]V11373 [86]V12772 [87]V13874 [90]V17805 [91]V19105 [92]V20405 [93]V21703
      [94]ER3076 [95]ER6075 [96]ER8172 [97]ER11066
  rent:
    names: >
      [74]V3419 [75]V3819 [76]V4326 [77]V5225 [78]V5723 [79]V6326 [80]V6925 [81]V7525 [82]V8221
      [83]V8825 [84]V10026 [85]V11133 [86]V12532 [87]V13732 [90]V17733 [91]V19033 [92]V20333
      [93]V21622
  house_value:
    missing: {1994-1997: [9999998, 9999999]}
    top_code: {1994-1997: 9999997}
    assumed_missing: {1998-2067: [9999998, 9999999]}
    names: >
      [74]V3417 [75]V3817 [76]V4318 [77]V5217 [78]V5717 [79]V6319 [80]V6917 [81]V7517 [82]V8217
      [83]V8817 [84]V10018 [85]V11125 [86]V12524 [87]V13724 [88]V14824 [89]V16324 [90]V17724
      [91]V19024 [92]V20324 [93]V21610 [94]ER2033 [95]ER5032 [96]ER7032 [97]ER10036
  # From 1994 without farm and business income; 9,999,999 then marks the Latino sample.
  head_labor_income:
    missing: {1994-1995: 9999999}
    names: >
      [70]V1196 [71]V1897 [72]V2498 [73]V3051 [74]V3463 [75]V3863 [76]V5031 [77]V5627 [78]V6174
      [79]V6767 [80]V7413 [81]V8066 [82]V8690 [83]V9376 [84]V11023 [85]V12372 [86]V13624 [87]V14671
      [88]V16145 [89]V17534 [90]V18878 [91]V20178 [92]V21484 [93]V23323 [94]ER4140 [95]ER6980
      [96]ER9231 [97]ER12080 [99]ER16463 [01]ER20443 [03]ER24116 [05]ER27931 [07]ER40921 [09]ER46829
  wife_labor_income:
    missing: {1994-1995: 9999999}
    names: >
      [70]V1198 [71]V1899 [72]V2500 [73]V3053 [74]V3465 [75]V3865 [76]V4379 [77]V5289 [78]V5788
      [79]V6398 [80]V6988 [81]V7580 [82]V8273 [83]V8881 [84]V10263 [85]V11404 [86]V12803 [87]V13905
      [88]V14920 [89]V16420 [90]V17836 [91]V19136 [92]V20436 [93]V23324 [94]ER4144 [95]ER6984
      [96]ER9235 [97]ER12082 [99]ER16465 [01]ER20447 [03]ER24135 [05]ER27943 [07]ER40933 [09]ER46841
  # Of head and wife. The later waves leave out Social Security.
  transfer_income:
    missing: {1994-1995: 9999999}
    names: >
      [70]V1220 [71]V1922 [72]V2523 [73]V3076 [74]V3488 [75]V3889 [76]V4404 [77]V5316 [78]V5815
      [79]V6426 [80]V7016 [81]V7608 [82]V8301 [83]V8909 [84]V10305 [85]V11461 [86]V12868 [87]V13970
      [88]V14985 [89]V16485 [90]V17901 [91]V19201 [92]V20501 [93]V22366 [94]ER4147 [95]ER6987
      [96]ER9238 [97]ER12071 [99]ER16454 [01]ER20450 [03]ER24101 [05]ER28002 [07]ER40992 [09]ER46900
  # To 1993, 1 stands for one dollar or less.
  family_income:
    missing: {1994-1995: 9999999}
    names: >
      [70]V1514 [71]V2226 [72]V2852 [73]V3256 [74]V3676 [75]V4154 [76]V5029 [77]V5626 [78]V6173
      [79]V6766 [80]V7412 [81]V8065 [82]V8689 [83]V9375 [84]V11022 [85]V12371 [86]V13623 [87]V14670
      [88]V16144 [89]V17533 [90]V18875 [91]V20175 [92]V21481 [93]V23322 [94]ER4153 [95]ER6993
      [96]ER9244 [97]ER12079 [99]ER16462 [01]ER20456 [03]ER24099 [05]ER28037 [07]ER41027 [09]ER46935
  net_worth: {file: wealth, names: "[84]S117"}
  net_worth_without_home: {file: wealth, names: "[84]S116"}
  home_equity: {file: wealth, names: "[84]S120"}
  has_stocks: {file: wealth, type: integer, names: "[84]S110"}
  stocks: {file: wealth, names: "[84]S111"}
  checking_savings: {file: wealth, names: "[84]S105"}
  business: {file: wealth, names: "[84]S103"}
