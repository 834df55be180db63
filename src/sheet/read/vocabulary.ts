/**
 * The words that sheets use, by topic: English, Spanish, Portuguese, French, German, Indonesian and Russian, in that
 * order. Case, accents and punctuation do not count. A `*` stands for any ending.
 */
export const VOCABULARY = {
  supply: `supply supplies capacity capacities available availability output production inventory stock stocks ai
    availabilities capability
    oferta ofertas suministro capacidad disponib* existencias producción inventario ofrecid* abastecimiento
    capacidade produção estoque estoques suprimento fornecimento capacidades
    offre offres offert* capacité capacités
    angebot* kapazität* vorrat vorräte bestand liefermenge* verfügbar* produktion produktionsmenge* produktionskapazität*
    gesamtangebot lagerbestand vorratsmenge* aufkommen
    pasokan penawaran persediaan kapasitas suplai produksi ketersediaan stok tersedia suplay suply
    запас* предложени* мощност* наличие производство производства производительност* ресурс* выпуск`,
  demand: `demand demands demanded requirement requirements required need needs needed order orders forecast bj
    requested consumption
    demanda demandas requerimiento* requerido* necesidad* pedido pedidos requerida* demandad* requisito* consumo
    procura procuras necessidade* encomenda*
    demande demandes besoin besoins commandes demandée* requis requise* consommation
    nachfrage* bedarf* gesamtbedarf gesamtnachfrage bestellmenge* benötigt* verbrauch
    permintaan kebutuhan dibutuhkan pesanan keperluan
    потребност* потреблени* спрос спроса заявк* заказ*`,
  dummy: `dummy fictitious artificial
    fictici* fantasma
    fictif fictive
    fiktiv* schein
    semu fiktif
    фиктивн* фикция`,
  total: `total totals subtotal sum sums
    totales suma totais soma totaux somme summe gesamt insgesamt jumlah итого всего сумма`,
  /** Worked out from a plan. */
  result: `shipped received sent delivered used unused remaining left slack outflow inflow allocated assigned satisfied
    supplied lhs difference answer result optimum objective objetivo objectif zielfunktion цф
    enviado* recibido* recebido* expédié* reçu* geliefert erhalten dikirim diterima terkirim masuk keluar sisa
    отправлено получено вывезено остаток`,
  cost: `cost costs rate rates price prices freight tariff tariffs charge charges fee cij
    costo costos coste costes precio* tarifa* flete* custo custos preço* frete* coût coûts prix tarif tarifs
    kosten transportkosten stückkosten preis* biaya ongkos harga
    стоимост* тариф* затрат* цена цены издержки`,
  profit: `profit profits revenue revenues margin margins contribution earnings
    ganancia* beneficio* utilidad* ingreso* lucro* receita* bénéfice* marge* gewinn* erlös* deckungsbeitr*
    laba keuntungan pendapatan прибыл* доход* выручк*`,
  /** Serves as a cost where there is no other. */
  measure: `distance distances miles km time times hours minutes days
    distancia* tiempo* tempo* temps entfernung* zeit jarak waktu расстояни* время`,
  plan: `shipment shipments shipping plan allocation allocations decision decisions solution flow flows xij
    envío* asignación solución solução expédition* lösung transportplan alokasi pengiriman solusi
    план поставки перевозки решение`,
  amount: `amount amounts quantity quantities qty units tons tonnes volume net
    cantidad* unidades quantidade* quantité* menge mengen kuantitas количество объем`,
  max: `max maximum maximums maxima upper limit limits cap ub
    máximo* máximas límite* limites obergrenze* höchstmenge* maximal* maksimum maksimal maks batas макс* лимит*`,
  min: `min minimum minimums minima lower mandatory committed lb
    mínimo* mínimas untergrenze* mindest* minimal* мин минимум минимальн*`,
  shortage: `shortage shortages shortfall unmet stockout backorder short lost
    escasez faltante* déficit falta pénurie rupture fehlmenge* kekurangan дефицит* недопостав*`,
  surplus: `surplus excess holding storage leftover unshipped
    excedente* sobrante* almacenamiento sobra armazenagem excédent* stockage überschuss* lagerkosten
    kelebihan penyimpanan излиш* избыт* хранени*`,
  /** Stands beside a table and is no part of the problem. */
  aside: `fixed average mean notes note comment comments penalty penalties ui vj latitude longitude
    fijo* promedio penalización fixo* média fixe* moyenne pénalité* fixkosten mittelwert tetap penalti штраф*`,
  from: `from origin origins source sources plant plants factory factories supplier suppliers mill mills start
    desde de origen orígenes planta plantas fábrica* proveedor* origem origens fornecedor* origine origines usine*
    départ von quelle quellen werk werke lieferant* dari asal sumber pabrik
    из от откуда поставщик* завод* источник*`,
  to: `to destination destinations dest customer customers store stores market markets retailer retailers shop shops end
    hacia hasta destino destinos cliente clientes tienda* mercado* para loja* vers arrivée client clients magasin*
    nach ziel ziele kunde kunden senke* ke tujuan toko pelanggan pasar
    куда потребител* магазин* получател*`,
  /** May be either end of a route. */
  place: `warehouse warehouses depot depots dc node nodes site sites location locations city name id code
    almacén almacenes nodo ciudad nombre armazém nó cidade nome entrepôt* nœud ville nom lager knoten ort
    gudang kota nama склад* пункт* узел город`,
  worker: `worker workers employee employees person agent machine machines
    trabajador* trabalhador* ouvrier* mitarbeiter pekerja работник*`,
  task: `task tasks job jobs tarea* tarefa* tâche* aufgabe* tugas pekerjaan работа задача`,
  /** Adds nothing to the words around it. */
  filler: `of per in the at for each unit monthly weekly daily annual yearly month week day year kg sale sales grand
    route routes lane lanes row column col transport transportation table
    del la el por unidad unitario mensual do da unitário du par unitaire unité der pro je einheit
    на за ед единицу`,
} as const;

export type Topic = keyof typeof VOCABULARY;
