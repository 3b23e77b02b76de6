<?php

declare( strict_types=1 );

namespace OForum\Purchases;

use OForum\Runtime\Db;

/**
 * WooCommerce has no call that finds orders by product. Its items are in these tables wherever it keeps the orders.
 *
 * @internal
 */
final class OrderItemStore {
	/** @return list<int> The latest first. */
	public static function orders_with( int $product_id, int $limit ): array {
		global $wpdb;

		$ids = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT DISTINCT i.order_id FROM {$wpdb->prefix}woocommerce_order_items i
				JOIN {$wpdb->prefix}woocommerce_order_itemmeta m ON m.order_item_id = i.order_item_id
				WHERE m.meta_key IN ('_product_id', '_variation_id') AND m.meta_value = %s ORDER BY i.order_id DESC LIMIT %d",
				$product_id,
				$limit
			)
		);

		return array_map( 'intval', Db::column( $ids ) );
	}
}
