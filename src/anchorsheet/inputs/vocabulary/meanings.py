"""The words of headings and notes, by what they mean. A phrase of several words is written without its spaces."""

# Each meaning with its words. Accents are dropped before a word is looked up.
MEANINGS = {
    # Loads.
    "tension": "tension tensile tens zug zugkraft zuglast traction traccion tracao trazione trekkracht dragkraft"
    " strekk strekkraft traek traekkraft 拉力 引張 引張力 張力 拉",
    "uplift": "uplift pull pullout arrachement soulevement levantamiento abhebend 拉拔力 上拔力 拉拔 上舉力",
    "shear": "shear baseshear querkraft querlast querzug scherkraft cisaillement tranchant cortante corte cizalla"
    " taglio tvarkraft skjaer skjaerkraft forskydning dwarskracht せん断 せん断力 剪力 剪",
    "moment": "moment moments bending overturning otm biegemoment momento flector 彎矩 力矩",
    "torsion": "torsion torsional torsionsmoment 扭矩",
    "compression": "compression compressive comp downforce druck druckkraft compresion 壓力 抗壓",
    "axial": "axial vertical vert normalkraft axil gravity downward down 軸力 垂直",
    "other load": "horizontal horiz lateral transverse longitudinal thrust drag hanging pressure prying 水平 側向",
    "weight": "weight operatingweight mass gewicht poids peso 重量",
    "gravity type": "dead live imposed permanent variable dl ll sdl gk qk 靜載 活載",
    "load type": "wind snow wl 風",
    "reversible": "reversible reversal reversing eitherdirection anydirection bothdirections 反覆",
    "basis": "basis",
    "load": "load loads loading force forces action actions kraft krafte last lasten einwirkung einwirkungen charge"
    " charges effort efforts carga carico carichi esforco cargas fuerza fuerzas esfuerzo belastung 載重 荷重 荷載 外力"
    " 力",
    "reaction": "reaction reactions rxn supportforces supportmoments auflagerkraft reaccion reacciones 反力",
    "step": "steptype stepnumber stepnum maxmin",
    "unread": "notread",
    "factored": "factored ultimate ult uls lrfd elu gzt strengthlevel mayorada mayoradas ultima ultimo"
    " 係數化 因數化 極限",
    "service": "unfactored nonfactored notfactored befactored sls asd els gzg gebrauchslast gebrauchslasten sle"
    " caracteristica caracteristico caracteristique caratteristici caratteristico charakteristisch charakteristische"
    " sinmayorar deservicio deservice allowablestress 使用載重 工作載重 服務載重 未乘 未係數化 未因數化",
    "service if loads": "service working characteristic",
    "sustained": "sustained sus longterm dauerlast 持續",
    "per anchor": "peranchor perbolt perrod perfixing perfastener perstud loadseach loadeach perancorante eachanchor"
    " eachbolt eachrod produbel jedubel proanker jeanker parcheville poranclaje porperno 每支 單支",
    "factor": "factor factors multiplier multiply multiplied add increase increased faktor 係數",
    "max": "max maximum maxi peak governing 最大",
    "min": "min minimum mini least nearest 最小",
    "total": "total net applied resultant pergroup perconnection perplate perbaseplate perbracket group 總 淨",
    "required": "required req reqd demand 需求",
    "positive": "positive positiv positif positivo positiva pozitif plus 正",
    "negative": "negative neg negativ negatif negativo negativa minus parentheses inbrackets 負",
    # Geometry.
    "edge": "edge edges ed rand randabstand randabstande bord borde bordes kant kantavstand kantafstand randafstand"
    " 邊距 邊緣 距邊",
    "spacing": "spacing spacings spac spcg pitch gauge gage centres centers crs ctrs cc oc achsabstand entraxe"
    " separacion espaciamiento 間距",
    "thickness": "thickness thick thk dicke epaisseur espesor canto peralte spessore tjocklek tykkelse dikte 厚度"
    " 板厚 厚",
    "member thickness": "bauteildicke betondicke plattendicke deckenstarke 版厚",
    "embedment": "embedment embed embedded emb setztiefe ancrageprofondeur empotramiento longembebida"
    " longitudembebida profanclaje anchoragedepth 埋深 埋入 埋置",
    "depth": "depth deep tiefe profondeur profundidad 深度",
    "distance": "distance distances dist abstand distancia 距離",
    "geometry": "offset eccentricity ecc lever leverarm width breadth cover corner end enddistance setback 偏心 寬度",
    "dimension": "dimension dimensions dim dims lengths measurements abmessungen masse cotes cotas dimensiones medidas"
    " 尺寸",
    "slab": "slab floorslab topping dalle losa 樓板 樓版",
    "member": "member footing ftg zapata fundacion cimentacion foundation pier pedestal plinth curb kerb pad wall"
    " panel bauteil 構件 構材 基礎 基座"
    " 墩座 墩柱 母材 基材",
    "base material": "substrate basematerial",
    "plate": "plate baseplate pl fixture ankerplatte platine placa 底板 鋼板",
    "layout": "pattern layout rows arrangement arreglo 配置 排列 正方形",
    "count": "noofanchors numberofanchors nanchors noofbolts numberofbolts noofrods numberofrods nooffixings"
    " anchorsperplate boltsperplate anzahldubel noanchors nobolts anchorcount boltcount nodepernos nodeanclas"
    " nodeanclajes numerodepernos numerodeanclas numerodeanclajes",
    "diameter": "diameter dia diam durchmesser diametre diametro 直徑",
    "effective": "effective eff effektive efectiva efectivo 有效",
    "nominal": "nominal nom 標稱",
    "x": "x xdir xx",
    "y": "y ydir yy",
    "z": "z zdir zz",
    "left": "left links gauche izquierda izquierdo 左",
    "right": "right rechts droite derecha derecho 右",
    "top": "top oben haut superior 上",
    "bottom": "bottom bot btm unten bas inferior 下",
    # Materials and conditions.
    "concrete": "concrete conc beton hormigon concreto betong calcestruzzo 混凝土",
    "strength": "strength festigkeit 強度",
    "concrete grade": "betongute betonklasse betonfestigkeit betonfestigkeitsklasse festigkeitsklasse betongklass",
    "cube": "cube fcu",
    "grade": "grade class classe clase grado calidad 等級",
    "steel": "steel 鋼材",
    "condition": "state zustand betonzustand etat estado 狀態",
    "dense_reinforcement": "dichtebewehrung",
    "eh": "hooklength",
    "omega0": "omegao",
    "cracked": "cracked cracking gerissen gerissener fissure fisurado 開裂",
    "uncracked": "uncracked noncracked ungerissen ungerissener nonfissure nofisurado 未開裂 非開裂",
    "seismic": "seismic earthquake eq sdc deprem sisma erdbeben seismik sismique seisme sismo sismico sismica 耐震"
    " 地震",
    "category": "category cat rating 類別",
    "overstrength": "overstrength omega",
    "fire": "fire frl frr brandfall brandschutz feuerwiderstand fuoco fogo hourrating hourrated feu fuego incendie"
    " incendio 防火",
    "lightweight": "lightweight lw lwc slw lambda leichtbeton 輕質",
    "other base": "masonry cmu brick blockwork hollowcore metaldeck steeldeck compositedeck flute aac aerated screed"
    " undersideofdeck soffitofdeck decksoffit slabondeck laterizio mauerwerk 磚牆",
    "standoff": "standoff grout grouted shim shims shimmed levelingnuts levellingnuts abstandsmontage 墊高 灌漿",
    "oversized": "oversize oversized slotted",
    "fatigue": "fatigue cyclic vibration 疲勞",
    # Names of inputs.
    "anchor": "anchor anchors fastener fixing fixings bolt bolts rod rods stud studs product dubel dubeltyp anker"
    " ankare cheville ancrage anclaje ancla perno varilla 螺桿 adhesiveanchor chemicalanchor mechanicalanchor 錨栓"
    " 錨定 螺栓 產品"
    " アンカー",
    "id": "id mark mk tag connection conexion repere marca 編號 代號 接頭",
    "joint": "joint node knoten noeud nudo 節點",
    "load case": "lc combo combination comb loadcase loadcombination loadcombo outputcase lastfall lastfallkombination"
    " combinaison combinacion 載重組合 載重工況 組合",
    "code": "code standard norm norme norma 規範",
    "units": "unit units einheit einheiten unite unites unidad unidades enhet enheter 單位",
    "type": "type typ tipo model 型號 型式 種類",
    "size": "size 規格",
    "number": "no nos nr num number label name 號",
    # An office's own.
    "capacity": "capacity capacities resistance rated phi proof test tested tragfahigkeit widerstand capacite"
    " capacidad resistencia 容量 抗拉 抗剪 容許 試驗",
    "allowable": "allowable allow swl wll",
    "ratio": "ratio utilization utilisation util dcr uc unity usage ausnutzung taux 使用率 應力比",
    "torque": "torque tighten tightened drehmoment anzugsmoment couple 扭力",
    "remark": "remark remarks note notes nb comment comments description desc observation observations bemerkung"
    " bemerkungen anmerkung hinweis anm kommentar remarque remarques commentaire nota notas observaciones comentarios"
    " merknad anmarkning messages 備註 註 說明 附註",
    "title": "project projectname job client customer owner address site architect contractor company firm office by"
    " designer designed engineer author prepared checked checker approved reviewed drawn date rev revision issue page"
    " sheet scale tel phone fax email file projekt bauvorhaben bauherr bearbeiter datum gepruft seite projet affaire"
    " chantier indice proyecto obra cliente fecha elaboro reviso aprobo prosjekt oppdrag dato commessa lp"
    " 工程名稱 專案 案號 業主 日期 版次 審核 製表 校核 設計者 doc document",
    "elevation": "elevation elev rl toc tos 高程",
    "own": "grid grids gridline gridlines line axis level levels lvl floor storey story height location loc position"
    " room zone area bay block building wing tower phase stage pour sequence seq lot batch package qty quantity pcs"
    " pieces count off item index row serial sl sr sno pos sort guid uid key littera unnamed ref reference source"
    " drawing dwg drg detail section spec specification calc rfi status result results verdict check ok mode cost"
    " price rate amount budget supplier vendor manufacturer maker mfr brand part sku article order material finish"
    " colour color galvanized galvanised galv hdg stainless length projection proj thread washer washers nut nuts"
    " drill bit drillbit drilldepth holedepth holedia holediameter holesize installation install installed installer"
    " tightening setting inspection inspected inspector verified issued approval esr eta icc report hold priority"
    " column columnd col beam post brace bracket hanger support pipe duct tray equipment rack upright frame span"
    " columnsize columnsection washerplate"
    " baywidth system discipline trade use application purpose element easting northing year week version sprinkler"
    " fireprotection firesprinkler firepump firestation shearwall shearwalls achse ebene geschoss stuck stk anzahl"
    " menge lage plan niveau etage axe file quantite qte nombre eje ejes nivel piso cantidad cant ubicacion plano"
    " antal akse etasje 位置 樓層 數量 圖號 柱線 軸線 區域 項次 項目 序號 名稱 廠牌 結果 判定 長度 用途",
    # Words that change nothing.
    "filler": "of the to in at for a an on and or with is are be as shall all per value values design direction dir"
    " along about provided actual specified assumed assume given used typ typical uno uon unless noted otherwise see"
    " de du des la le les el al del au en der die das und bemessung bemessungswert calcul diseno 設計 方向 向 值 之"
    " 的 是否",
    "not": "non not without excluding exclude excludes 非 不 無",
    "including": "include includes included including incl 含 包含",
}

# The words that name each input; what stands first is also the meaning of its own symbol.
PHRASES = {
    "id": "id | joint | id+number | joint+number | id+joint | anchor+id | anchor+id+number",
    "anchor": "anchor | anchor+type | anchor+number+type",
    "size": "size | anchor+size",
    "grade": "grade | steel+grade | anchor+grade | anchor+steel+grade",
    "da": "diameter | anchor+diameter",
    "code": "code",
    "load_case": "load case | load case+number | load case+max | load case+load",
    "combinations": "combinations | combinations+load",
    "fc": "concrete+strength | concrete+grade | concrete+grade+strength | concrete grade | compression+strength"
    " | concrete+compression+strength | concrete grade+concrete+strength | concrete+strength+slab"
    " | concrete+strength+member",
    "h": "thickness | concrete+thickness | member+thickness | concrete+member+thickness | member+depth"
    " | concrete+depth | member+depth+thickness | concrete+depth+thickness | member thickness"
    " | member thickness+thickness | slab+thickness | concrete+slab+thickness | slab+depth | slab+depth+thickness"
    " | slab+small t | member+small t | concrete+small t",
    "condition": "condition | concrete+condition | cracked | cracked+concrete | uncracked | uncracked+concrete"
    " | cracked+uncracked | cracked+condition",
    "concrete": "concrete | concrete+type",
    "seismic": "seismic | seismic+category",
    "fire": "fire | fire+category | fire+grade | fire+capacity",
    "c": "edge | edge+1",
    "c2": "edge+2",
    "cx": "edge+x",
    "cy": "edge+y",
    "c_left": "edge+left",
    "c_right": "edge+right",
    "c_bottom": "edge+bottom",
    "c_top": "edge+top",
    "s": "spacing",
    "sx": "spacing+x",
    "sy": "spacing+y",
    "n_anchors": "count",
    "nx": "count+x | anchor+x | number+x | anchor+number+x | anchor+count+x",
    "ny": "count+y | anchor+y | number+y | anchor+number+y | anchor+count+y",
    "plate_x": "plate+x | plate+size+x",
    "plate_y": "plate+y | plate+size+y",
    "t_plate": "plate+thickness | plate+small t",
    "embedment": "embedment | embedment+depth",
    "hef": "effective+embedment | effective+depth | effective+embedment+depth",
    "hnom": "nominal+embedment | nominal+depth | nominal+embedment+depth",
    "Wp": "Wp | Wp+weight",
    "N": "tension | uplift | tension+uplift | tension+axial",
    "compression": "compression | compression+axial",
    "N_sustained": "sustained+tension | sustained+uplift | sustained+tension+uplift | sustained",
    "V": "shear",
    "Vx": "shear+x",
    "Vy": "shear+y",
    "Mx": "moment+x",
    "My": "moment+y",
    "Mz": "torsion | torsion+moment",
}
# What may stand beside the name of a load, or of a length, and leave it the same input.
BESIDE_A_LOAD = frozenset({"load", "factored", "max", "total", "required", "anchor", "per anchor"})
BESIDE_A_LENGTH = frozenset({"min", "required", "anchor", "distance"})
BESIDE_AN_EDGE = BESIDE_A_LENGTH | {"concrete", "member", "slab"}

# Other symbols that codes and drawings use.
SYMBOLS = {
    "N_sustained": "nsus nuasus nedsus nsust",
    "c": "c1 ca ca1 camin cedge",
    "c2": "ca2",
    "sx": "sepx",
    "sy": "sepy",
    "h": "hslab tslab hc hconc",
    "t_plate": "tp tfix tpl",
    "fy_plate": "platefy baseplatefy plateyield baseplateyield plateyieldstrength baseplateyieldstrength",
    "hef": "heff verankerungstiefe",
    "omega0": "omegaop omega0p",
}
