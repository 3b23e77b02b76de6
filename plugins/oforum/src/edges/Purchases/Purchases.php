<?php

declare( strict_types=1 );

namespace OForum\Purchases;

use OForum\Levels\Levels;

/**
 * What each customer has paid for and kept. Their orders are read when the forum first asks, and the answer is kept in their meta.
 *
 * @internal
 */
final class Purchases {
	private const META = 'of_bought_products';

	/** Orders can change unheard: by SQL, or while this plugin is off. */
	private const KEPT_SECONDS = DAY_IN_SECONDS;

	private const BATCH = 50;

	/** @return list<int> Products and their variations. */
	public static function of( int $user_id ): array {
		global $wpdb;

		$stored = Levels::option( self::META, $user_id );
		$known  = json_decode( $stored, true );
		if ( is_array( $known ) && $known['until'] > time() ) {
			return $known['products'];
		}
		// Before WooCommerce has its order types, it would find no order.
		if ( ! did_action( 'woocommerce_after_register_post_type' ) ) {
			return array();
		}

		$products = self::read_orders( $user_id );
		$until    = time() + self::KEPT_SECONDS;
		$fresh    = (string) wp_json_encode( compact( 'until', 'products' ) );

		// Only over what was read above, so that a refund which came in meanwhile is not overwritten.
		$key = $wpdb->get_blog_prefix() . self::META;
		'' === $stored ? add_user_meta( $user_id, $key, $fresh, true ) : update_user_meta( $user_id, $key, $fresh, $stored );

		return $products;
	}

	public static function outdate( int $user_id ): void {
		Levels::set_option( self::META, $user_id, uniqid( 'changed-', true ) );
	}

	public static function forget( int $user_id ): void {
		Levels::set_option( self::META, $user_id, null );
	}

	/**
	 * An item counts until all of it, or all of its price, is refunded.
	 *
	 * @return list<int>
	 */
	public static function kept_in( \WC_Order $order ): array {
		$products = array();
		foreach ( $order->is_paid() ? $order->get_items() : array() as $item_id => $item ) {
			if ( ! $item instanceof \WC_Order_Item_Product ) {
				continue;
			}
			$price       = (float) $item->get_total();
			$is_returned = abs( $order->get_qty_refunded_for_item( $item_id ) ) >= $item->get_quantity();
			$is_repaid   = $price > 0 && round( abs( $order->get_total_refunded_for_item( $item_id ) ) - $price, 4 ) >= 0;
			if ( ! $is_returned && ! $is_repaid ) {
				array_push( $products, $item->get_product_id(), $item->get_variation_id() );
			}
		}

		return array_values( array_filter( $products ) );
	}

	/**
	 * By account only: anyone can put a guest order's address on their profile.
	 *
	 * @return list<int>
	 */
	private static function read_orders( int $user_id ): array {
		$products = array();
		$page     = 0;
		do {
			$orders = wc_get_orders(
				array(
					'type'        => 'shop_order',
					'customer_id' => $user_id,
					'status'      => wc_get_is_paid_statuses(),
					'orderby'     => 'ID',
					'limit'       => self::BATCH,
					'page'        => ++$page,
				)
			);

			$products      = array_merge( $products, ...array_map( array( self::class, 'kept_in' ), $orders ) );
			$may_have_more = count( $orders ) === self::BATCH;
		} while ( $may_have_more );

		return array_values( array_unique( $products ) );
	}
}
