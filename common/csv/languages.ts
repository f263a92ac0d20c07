// What the languages look like that people keep in legacy code pages. Orders of frequency are approximate.

export interface Language {
	/** The languages that this stands for, as WordPress names them. */
	tags: string[];
	/** Its code pages. */
	encodings: string[];
	/** Its small letters outside ASCII, commonest first. With thousands of them, only the commonest. */
	letters: string;
	/** Spellings that it hardly has, in a word in small letters. */
	odd?: RegExp;
	/** How unlikely it is before anything is known about the author. */
	rarity: number;
}

const WESTERN = [ 'windows-1252', 'iso-8859-15', 'macintosh', 'ibm850' ];
const CENTRAL = [ 'windows-1250', 'iso-8859-2', 'ibm852' ];
const BALTIC = [ 'windows-1257' ];
const CYRILLIC = [ 'windows-1251', 'iso-8859-5', 'ibm866' ];

const language = (
	tags: string,
	encodings: string[],
	rarity: number,
	letters: string,
	odd?: RegExp
): Language => ( { tags: tags.split( ' ' ), encodings, rarity, letters, odd } );

const ODD_CYRILLIC =
	/(?<![бвгджзклмнпрстфхцчшщ])[ыь]|(?<!\p{L})ъ|ъ(?!\p{L})|[бвгджзклмнпрстфхцчшщ]й|[бвгджзйклмнпрстфхцчшщ]{4}|[аеиоуыэюяіїє]{3}|[жчшщ][ыяю]|щ[бвгджзклмпстфхцчш]|[гкх][ыь]/gu;

/** The letters of names that get by in Windows-1252, whatever their language. */
export const ANY_WESTERN = language(
	'',
	WESTERN,
	3,
	'éáíóšžèüöäñçúýãâôëïêàåøîìòû',
	/[ìèò][b-df-hj-np-tv-z]{3}|^[èìòý]|ý[a-z]/g
);

export const LANGUAGES = [
	language(
		'de gsw lb',
		WESTERN,
		0,
		'üäöß',
		/(?<![aeiouäöü])ß|[aeiou][äöü]|[äöü][aoäöü]|[äöü]$/g
	),
	language(
		'fr oci',
		WESTERN,
		0,
		'éèàçêôîâûïëùœ',
		/^è|è$|è[aeiouy]|[aeo]è|ç(?![aou])|ê[aeiou]|[êîôâ]$|à[a-z]|(?<!o)ù|(?<![aeou])[ïë]|œ(?![uiscd])|û$/g
	),
	language(
		'es gl eu',
		WESTERN,
		0,
		'óíáéñúü',
		/ñ(?![aeiouáéíóú])|(?<![aeiou])ñ|(?<!g)ü|[áéíóú].*[áéíóú]/g
	),
	language(
		'pt',
		WESTERN,
		0.5,
		'ãçáéíóêõúâôà',
		/õ(?!e)|ã(?![oes]|$)|^[çã]|ç(?![aouãõáóú])|[a-z]à|à[a-rt-z]|[áéíóúâêô].*[áéíóúâêô]|[âêô][aeiou]|[aeiou]ê[^ns]/g
	),
	language( 'it', WESTERN, 0.5, 'àèùòéì', /[àèùòéì]\p{L}|[aeo][èò]/gu ),
	language(
		'ca',
		WESTERN,
		2,
		'óàéèíòçúïü',
		/^ç|ç(?![aou]|$)|[àéèíòóú].*[àéèíòóú]|[èò][aeo]|(?<![aeou])ï/g
	),
	language(
		'nl af fy',
		WESTERN,
		1.5,
		'ëéïèöêü',
		/(?<![aeiou])[ëï]|^è|[èê][aeiou]|è$/g
	),
	language( 'sv', WESTERN, 1, 'äöåé', /[äöå][aeiouäöå]/g ),
	language( 'fi', WESTERN, 1.5, 'äö' ),
	language(
		'da nb nn no',
		WESTERN,
		1,
		'øåæé',
		/[æø][aiouáéí]|[aiou][æø]|æ$/g
	),
	language(
		'is fo',
		WESTERN,
		3,
		'ðáíóæöúþéý',
		/^ð|(?<![aeiouyáéíóúýæörgf])ð|þ(?![aeiouyáéíóúýæörvj])|\p{L}þ|ý$|[cwzq]/gu
	),
	language( 'sq', [ ...WESTERN, ...CENTRAL ], 3, 'ëç' ),
	language(
		'pl szl',
		CENTRAL,
		1,
		'łęąóżśćńź',
		/^[ąęń]|[ńćśź][aeiouyąęó]|[aeouy][ąę]|[ąę][aeiouymnr]|łi|[vqx]/g
	),
	language(
		'cs',
		CENTRAL,
		1.5,
		'íáéřčěžýšůúňťďó',
		/(?<![bdfmnptv])ě|^[ůýíň]|[aeiou][ůý]|[ůýě][aeiouy]|[ňťď][eiíy]|[čřšž][yý]|[wq]/g
	),
	language(
		'sk',
		CENTRAL,
		2,
		'áíčýéžšúťľňóôäďĺŕ',
		/^[ýĺŕ]|[aeiou][ýĺŕ]|[ýĺŕ][aeiouy]|[ĺŕ]$|[ňťďľ][eiíy]|(?<![bmpv])ä|[wq]/g
	),
	language( 'hu', CENTRAL, 1.5, 'áéöóőíüúű', /[őű][aeiou]|[aou][őű]/g ),
	language(
		'ro',
		CENTRAL,
		1.5,
		'ăţşîâ',
		/^[ăâ]|â$|\p{L}î(?![nm])|î$|ă[aeo]|ţ[b-df-hj-np-tv-z]|[wy]/gu
	),
	language(
		'hr bs sl sr',
		CENTRAL,
		1.5,
		'čšžćđ',
		/[qwxy]|[čćđ][rs]|(?<=[b-df-hj-np-tv-z])[čćđ](?=[b-df-hmp-tz])/g
	),
	language(
		'tr az',
		[ 'windows-1254' ],
		1,
		'ıüşçğöİâî',
		/(?<![aeıioöuüâİ])ğ|[aeiou]ı|ı[aeiou]|[qwx]/g
	),
	language(
		'lt',
		BALTIC,
		2.5,
		'šėųžįąūčę',
		/[ąęųį][aeiouy]|[ąęų]\p{L}{4}|[aeou][ėųąę]|č(?![iaeiėuy])|[qwx]/gu
	),
	language(
		'lv',
		BALTIC,
		2.5,
		'āēīšūņļžķģč',
		/[āēīū][aeiouāēīū]|[aeou][āēīū]|[qwxy]/g
	),
	language(
		'et',
		[ ...BALTIC, 'windows-1252' ],
		2.5,
		'äõüöšž',
		/õ$|[aeiou]õ|[qwxy]/g
	),
	language(
		'vi',
		[ 'windows-1258' ],
		2.5,
		'đàưôáêếạệảộâốơờớấịóậềìíợầểọủữúãòăắụứởỏùặổồựửừằẩễéýỉĩũẫẻẽẹỗèõẳỹỳỷỡẵỵ',
		/\p{L}đ|\p{L}{8}|[fjwz]|[^\0-\x7fđ](?![aiouycmnpt]|[^\0-\x7f]|$)|[aeiouy][b-df-hj-np-tvx]+[^\0-\x7f]|[^\0-\x7fđ][b-df-hj-np-tvx]+[aeiouy]/gu
	),
	language(
		'ru kk ky',
		[ ...CYRILLIC, 'koi8-r' ],
		0.5,
		'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё',
		ODD_CYRILLIC
	),
	language(
		'uk',
		[ 'windows-1251', 'koi8-u' ],
		2,
		'оаниівтерскулдмпязьгбчйхцжюшїєщфґ',
		ODD_CYRILLIC
	),
	language(
		'bel be',
		CYRILLIC,
		3.5,
		'аніыреклстомвудпязьцчўбгйшхэжюёф',
		ODD_CYRILLIC
	),
	language(
		'bg',
		CYRILLIC,
		2,
		'аоеинтрсвлкдпмзяъубгчцжйшщхфюь',
		ODD_CYRILLIC
	),
	language(
		'sr mk',
		CYRILLIC,
		2.5,
		'аиоенрсткувдјмплзгбчцшћжњхљфђќџѓѕ',
		ODD_CYRILLIC
	),
	// A final sigma in its place, and one accent in a word of some length, unless that was in capitals.
	language(
		'el',
		[ 'windows-1253', 'iso-8859-7' ],
		1.5,
		'αοιτενρσκπμλςυηάίόέγδήωχθύφώβξζψϊΐϋ',
		/ς\p{L}|\p{L}[βγδζθκλμξπστφχψ]$|[άέήίόύώ].*[άέήίόύώ]|[βγδζθκλμνξπρστφχψ]{4}/gu
	),
	language(
		'he',
		[ 'windows-1255' ],
		1.5,
		'יוהלמארתבשנעדקםחספכגטצןזךףץ',
		/[ךםןףץ]\p{L}|\p{L}[כמנצ]$/gu
	),
	language(
		'ar ary',
		[ 'windows-1256' ],
		1.5,
		'اليمونرتبةدعسفكقهأحجشصطإخىزضغذثئءظؤآ',
		/[ةى]\p{L}|^[ةىئؤء]|اا/gu
	),
	language(
		'fa ur',
		[ 'windows-1256' ],
		2.5,
		'ايرندمهوتبسلشکزفگعخقجكحپآصطچضغظذثژئےہںھٹ'
	),
	language(
		'th',
		[ 'windows-874' ],
		1.5,
		'านรอกเงม่ยลว้ดทสัิตีบคะปแหพขจช์ไใโุืู็ำึศถผซณธษฟภญฐฉฮๆฝฤ๊ฎฏฬฒฆฑ๋ฌ',
		/(?<![ก-ฮัิ-ู])[ัิ-ฺ็-์]|[เ-ไ](?![ก-ฮ])|(?<![ก-ฮ่-๋า])[ะาำ]|ั$/g
	),
	language(
		'ja',
		[ 'shift_jis', 'euc-jp' ],
		1,
		'日一国会人年大十二本中長出三同時政事自行社見月分議後前民生連五発間対上部東者党地合市業内相方四定今回新場金員九入選立開手米力学問高代明実円関決子動京全目表戦経通外最言氏現理調体化田当八六約主題下首意法不来作性的要用制治度務強気小七成期公持野協取都和統以機平総加山思家話世受区領多県続進正安設保改数記院女初北午指権心界支第産結百派点教報済書府活原先共得解名交資予川向際査勝面委告軍文反元重近千考判認画海参売利組知案道信策集在件団別物側任引使求所次水半品昨論計死官増係感特情投示変打男基私各始島直両朝革価式確村提運終挙果西勢減台広容必応演電歳住争談能無再位置企真流格有疑口過局少放税検藤町常校料沢裁状工建語球営空職証土与急止送援供可役構木割聞身費付施切由説転食比難防補車優夫研収断井何南石足違消境神番規術護展態導備害配副算視条幹独警育席輸訪楽起万着乗店述残想線率病農州武声質念待試族象銀域助労例衛然早張映限親額験追商葉義伝働形景落好退頭負渡失差末守若種美命福望非観察版段横深申様財港識呼達良阪候程満値曜火休単量個号駅茶色赤青白黒佐鈴橋伊齢氷雨春夏秋冬花森岡崎宮'
	),
	language(
		'zh zh-CN zh-SG',
		[ 'gb18030' ],
		1,
		'的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用道行所然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心她本前开但因只从想实日军者意无力它与长把机十民第公此已工使情明性知全三又关点正业外将两高间由问很最重并物手应战向头文体政美相见被利什二等产或新己制身果加西斯月话合回特代内信表化老给世位次度门任常先海通教儿原东声提立及比员解水名真论处走义各入几口认条平系气题活尔更别打女变四神总何电数安少报才结反受目太量再感建务做接必场件计管期市直德资命山金指克许统区保至队形社便空决治展马科司五基眼书非则听白却界达光放强即像难且权思王象完设式色路记南品住告类求据程北边死张该交规万取拉格望觉术领共确传师观清今切院让识候带导争运笑飞风步改收根干造言联持组每济车亲极林服快办议往元英士证近失转夫令准布始怎呢存未远叫台单影具罗字爱击流备兵连调深商算质团集百需价花党华城石级整府离况亚请技际约示复病息究线似官火断精满支视消越器容照须九增研写称企八功包片史委查轻易早曾除农找装广显阿李标谈吃图念六引历首医局突专费号尽另周较注语仅考落青随选列武红响虽推势参希古众构房半节土投某案黑维革划致陈律足态护七兴派孩验责营星够章音跟志底站严巴例防族供效续施留讲型料终答紧黄绝奇察母京段依批群项故按河米围江织害双境客纪采举父苏密低朝友止细愿千值男钱网热助育属坐限速刻否状率独球普校创假久错承印晚试股预益阳若微送急血药适夜初喜卫源食险待述陆习置居财环排福纳欢警获模充负云停木游龙树层冷洲姓龄额销售库编址省县州茶刘杨赵'
	),
	language(
		'zh-TW zh-HK',
		[ 'big5' ],
		1.5,
		'的一是不了在人有我他這個們中來上大為和國地到以說時要就出會可也你對生能而子那得於著下自之年過發後作裡用道行所然家種事成方多經去法學如都同現當沒動面起看定天分還進好小部其些主樣理心本前開但因只從想實日軍者意無力與長把機十民第公此已工使情明性知全三又關點正業外將兩高間由問最重並物手應戰向頭文體政美相見被利二等產或新制身果加西斯月話合回特代內信表化老給世位次度門任常先海通教兒原東聲提立及比員解水名真論處義各入口認條平系氣題活爾更別打女變四神總何電數安少報才結反受目太量再感建務做接必場件計管期市直德資命山金指克許統區保至隊形社便空決治展馬科司五基書非則白界達光放強即像難權思王象完設式色路記南品住告類求據程北邊張該交規萬取拉格術領共確傳師觀清今切院識導運飛風步改收根造言聯持組每濟車親林服快辦議元英士證近轉夫布始存未遠台臺單影具羅字愛流備連調商算質團集百需價花華城石級整府離亞請技際約示線火支視器容九增研寫稱八功包片查易早除農裝廣顯阿李標圖六歷首醫局專費號周語考青選列紅參古房半節土黑維陳七營星音站巴例供型料黃京項河米江客低男錢網熱球校股陽食財環福雲木龍姓齡額銷售庫編址縣州茶雄'
	),
	language(
		'ko',
		[ 'euc-kr' ],
		1,
		'이다는의에을를가고하지한로기서사은도리자대시어인수일아정나스부으있들적해그라전상구제보주것과만게장국원성소동요여화우연마공위면계내비신경문무조용세트치미개니중유모관거회오생학선실행었했진산드분명방물발된업때간식말않없재금야교안르체터민영단저통크년러바파입되당운월포설결법할음차건강합최호두데프남반각본심등매표작양감류달래불번더속품역목종현후름히처집점타카레코토메디노예복알외색량격액총판주천울광김박님원형항출열변청평술특약임근군배백태편순질온커피책날짜요토휴무전번값별'
	),
];
