/**
 * The words that sheets use, by topic: English, Spanish, Portuguese, French, German, Indonesian and Russian, then
 * Italian, Turkish, Polish, Vietnamese, Chinese and Arabic. Case, accents and punctuation do not count. A `*` stands
 * for any ending, and a `_` joins the words of a phrase. A word may stand under several topics.
 */

const CAPACITY = `capacity capacities capability capacidad capacidades capacidade capacité capacités kapazität*
  produktionskapazität* kapasitas мощност* пропускн* вместимост*
  capacità kapasite* pojemnoś* zdolnoś* przepustowoś* công_suất năng_lực 产能 容量 能力 سعة طاقة`;

const MAKING = `production producción produção produktion produksi производство производства
  produzione üretim* produkcj* sản_xuất 生产 إنتاج`;

export const VOCABULARY = {
  supply: `${CAPACITY} ${MAKING} supply supplies available availability output inventory stock stocks ai availabilities
    on_hand
    oferta ofertas suministro disponib* existencias inventario ofrecid* abastecimiento
    estoque estoques suprimento fornecimento
    offre offres offert*
    angebot* vorrat vorräte bestand liefermenge* verfügbar* produktionsmenge* gesamtangebot lagerbestand vorratsmenge*
    aufkommen
    pasokan penawaran persediaan suplai ketersediaan stok tersedia suplay suply
    запас* предложени* наличие производительност* ресурс* выпуск
    scorte arz arzı podaż* zapas* cung cung_cấp nguồn_cung lượng_phát trữ_lượng 供应 供给 产量 库存 发量 عرض معروض متاح`,
  demand: `demand demands demanded requirement requirements required need needs needed order orders forecast bj
    requested consumption
    demanda demandas requerimiento* requerido* necesidad* pedido pedidos requerida* demandad* requisito* consumo
    procura procuras necessidade* encomenda*
    demande demandes besoin besoins commandes demandée* requis requise* consommation
    nachfrage* bedarf* gesamtbedarf gesamtnachfrage bestellmenge* benötigt* verbrauch
    permintaan kebutuhan dibutuhkan pesanan keperluan
    потребност* потреблени* спрос спроса заявк* заказ*
    domanda domande richiest* fabbisogn* talep* talebi ihtiyaç* popyt* zapotrzebowani* cầu nhu_cầu lượng_thu
    需求 销量 需要 收量 طلب طلبات احتياج*`,
  /** A supply at a source, but a limit at a hub or on a route. */
  capacity: CAPACITY,
  throughput: "throughput through durchsatz",
  dummy: `dummy fictitious artificial fictici* fantasma fictif fictive fiktiv* schein semu fiktif фиктивн* фикция
    fittizi* kukla yapay fikcyjn* giả 虚拟 وهمي*`,
  total: `total totals subtotal subtotals sum sums
    totales suma totais soma totaux somme summe gesamt insgesamt zwischensumme jumlah итого итог всего сумма
    totale totali somma toplam razem łącznie tổng tổng_cộng 合计 总计 小计 总 مجموع إجمالي`,
  /** Worked out from a plan. */
  result: `shipped received sent delivered used unused remaining left slack outflow inflow allocated assigned satisfied
    supplied lhs difference answer result optimum objective utilisation utilization
    objetivo objectif zielfunktion цф
    enviado* recibido* recebido* expédié* reçu* geliefert erhalten dikirim diterima terkirim masuk keluar sisa
    отправлено получено вывезено остаток
    obiettivo spedit* ricevut* amaç gönderilen wysłan* celu mục_tiêu 目标 实际 هدف`,
  cost: `cost costs rate rates price prices freight tariff tariffs charge charges fee fees cij expense expenses
    costo costos coste costes precio* tarifa* flete* custo custos preço* frete* coût coûts prix tarif tarifs
    kosten transportkosten stückkosten produktionskosten fixkosten preis* biaya ongkos harga
    стоимост* себестоимост* тариф* затрат* цена цены издержки
    costi prezz* maliyet* fiyat* koszt* cena ceny chi_phí cước giá đơn_giá 成本 运费 运价 费用 价格 单价 售价 تكلفة تكاليف كلفة سعر`,
  price: "price prices precio* preço* prix preis* harga цена цены prezz* fiyat* cena ceny giá 价格 售价 سعر",
  selling: `selling sell sale sales retail venta vente venda verkauf* jual продаж* vendita satış sprzedaż* bán 售价 بيع`,
  /** With a word for cost, it names one part of a cost. */
  part: `${MAKING} making manufacturing processing handling operating variable purchase purchasing procurement material
    materials labour labor loading unloading packing packaging warehousing inspection
    fabricación manipulación fabricação manuseio fabrication manutention produktionskosten себестоимост*`,
  /** Is a part of a cost by itself. */
  levy: "toll tolls duty duties customs tax taxes insurance surcharge surcharges handling peaje péage maut zoll",
  fixed: `fixed opening setup set_up build building construction investment rent lease overhead overheads
    fijo* fixo* fixe* fixkosten tetap постоянн* fiss* sabit stał* cố_định 固定 ثابت*`,
  profit: `profit profits revenue revenues margin margins contribution earnings
    ganancia* beneficio* utilidad* ingreso* lucro* receita* bénéfice* marge* gewinn* erlös* deckungsbeitr*
    laba keuntungan pendapatan прибыл* доход* выручк*
    profitt* ricav* kâr kârı zysk* lợi_nhuận 利润 收益 ربح أرباح`,
  /** Serves as a cost where there is no other. */
  measure: `distance distances mile miles mileage km kms kilometre* kilometer* time times hours minutes days
    distancia* milla* tiempo* tempo* temps entfernung* zeit jarak waktu расстояни* время км
    distanz* mesafe* uzaklık süre odległoś* czas khoảng_cách 距离 时间 مسافة وقت`,
  distance: `distance distances mile miles mileage km kms kilometre* kilometer* distancia* milla* entfernung* jarak
    расстояни* км distanz* mesafe* uzaklık odległoś* khoảng_cách 距离 مسافة`,
  plan: `shipment shipments shipping plan allocation allocations decision decisions solution flow flows xij
    envío* asignación solución solução expédition* lösung transportplan alokasi pengiriman solusi
    план поставки перевозки решение
    soluzione çözüm rozwiązanie phương_án 方案 运量 حل`,
  current: "current today todays baseline existing as_is actuel* aktuell* atual текущ* attuale mevcut obecn* 当前 现有",
  amount: `amount amounts quantity quantities qty units tons tonnes volume volumes net
    cantidad* unidades quantidade* quantité* menge mengen kuantitas количество объем
    quantità miktar* ilość số_lượng lượng 数量 量 كمية`,
  max: `max maximum maximums maxima upper limit limits cap ub at_most no_more_than
    máximo* máximas límite* limites obergrenze* höchstmenge* maximal* maksimum maksimal maks batas макс* лимит*
    massim* azami maksymaln* tối_đa 最大 上限 أقصى`,
  min: `min minimum minimums minima lower mandatory committed commitment commitments lb at_least no_fewer_than no_less_than
    mínimo* mínimas untergrenze* mindest* minimal* мин минимум минимальн*
    minim* asgari tối_thiểu 最小 下限 أدنى`,
  shortage: `shortage shortages shortfall unmet unserved unfilled unsatisfied unfulfilled undelivered stockout stock_out
    backorder backorders back_order backlog short lost not_met non_delivery
    escasez faltante* déficit falta insatisfech* pénurie rupture fehlmenge* kekurangan дефицит* недопостав*
    carenza eksik* niedob* thiếu 缺货 نقص عجز`,
  surplus: `surplus excess holding storage leftover unshipped unsold disposal
    excedente* sobrante* almacenamiento sobra armazenagem excédent* stockage überschuss* lagerkosten
    kelebihan penyimpanan излиш* избыт* хранени*
    eccedenz* fazla nadwyżk* magazynowani* thừa 存储 剩余 فائض`,
  penalty: `penalty penalties fine fines penalización penalizaciones penalidad* multa* pénalité* strafe strafkosten penalti
    denda штраф* penale penalità ceza* kara kary phạt 罚 غرامة`,
  latitude: "latitude lat latitud breite breitengrad широта latitudine enlem vĩ_độ 纬度",
  longitude: "longitude lon lng long longitud längengrad долгота longitudine boylam kinh_độ 经度",
  /** Stands beside a table and is no part of the problem. */
  aside: "average mean notes note comment comments ui vj promedio média moyenne mittelwert",
  /** Numbers that only tell rows apart. */
  numbering: "no nr num number id ids code index row line serial sr sl sn zip postcode stt lp номер 序号 编号",
  period: `day date week month quarter year period january february march april june july august september october november
    december jan feb mar apr may jun jul aug sep sept oct nov dec mes mês mois monat bulan месяц`,
  product: `product products item items sku skus commodity commodities article producto* produto* produit produits produkt
    produkte produk товар* продукт prodott* ürün* sản_phẩm 产品 منتج`,
  open: "open opened operate abiert* abrir ouvert* offen buka открыт*",
  status: "status estado statut статус stato durum",
  from: `from origin origins source sources plant plants factory factories supplier suppliers mill mills start
    desde de origen orígenes planta plantas fábrica* proveedor* origem origens fornecedor* origine origines usine*
    départ von quelle quellen werk werke lieferant* dari asal sumber pabrik
    из от откуда поставщик* завод* источник*
    stabiliment* fornitor* kaynak* fabrika* nereden tedarikçi* skąd dostawc* nơi_đi điểm_đi nguồn nhà_máy điểm_phát
    产地 工厂 起点 供应商 من مصدر مصادر مصنع`,
  to: `to destination destinations dest customer customers store stores market markets retailer retailers shop shops end
    hacia hasta destino destinos cliente clientes tienda* mercado* para loja* vers arrivée client clients magasin*
    nach ziel ziele kunde kunden senke* ke tujuan toko pelanggan pasar
    куда потребител* магазин* получател*
    destinazion* clienti hedef* nereye müşteri* dokąd odbiorc* nơi_đến điểm_đến đích khách_hàng cửa_hàng điểm_thu
    销地 客户 终点 目的地 إلى وجهة عميل سوق`,
  /** May be either end of a route. */
  place: `warehouse warehouses depot depots dc dcs hub hubs node nodes site sites location locations place places facility
    facilities city name id code
    almacén almacenes nodo ciudad nombre armazém nó cidade nome entrepôt* nœud ville nom lager knoten ort
    gudang kota nama склад* пункт* узел город
    magazzin* città depo şehir magazyn miasto kho 仓库 城市 名称 مخزن مستودع مدينة`,
  route:
    "route routes lane lanes arc arcs link links ruta* rota* trajet* strecke* rute маршрут* tratta trasa tuyến 路线",
  worker: `worker workers employee employees person people student students staff teacher applicant volunteer agent machine
    machines trabajador* trabalhador* ouvrier* mitarbeiter pekerja работник* operai* işçi* pracownik* 工人 عامل`,
  task: "task tasks job jobs tarea* tarefa* tâche* aufgabe* tugas pekerjaan работа задача compit* görev* zadani* 任务 مهمة",
  /** Adds nothing to the words around it. */
  filler: `of per in the at for each unit monthly weekly daily annual yearly month week day year kg sale sales grand
    route routes lane lanes row column col transport transportation table
    del la el por unidad unitario mensual do da unitário du par unitaire unité der pro je einheit
    на за ед единицу
    di trasporto birim taşıma jednostkow* transportu vận_chuyển đơn_vị 单位 运输 نقل وحدة`,
} as const;

export type Topic = keyof typeof VOCABULARY;
