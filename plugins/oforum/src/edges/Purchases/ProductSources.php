<?php

declare( strict_types=1 );

namespace OForum\Purchases;

/**
 * Each product as a source for groups, on the same filters that any plugin can use.
 *
 * @internal
 */
final class ProductSources {
	private const PREFIX = 'woocommerce-product:';

	/** A product with more orders than this has too many buyers to mention. */
	private const MAX_ORDERS = 300;

	/**
	 * @param array<string, string> $sources
	 * @return array<string, string>
	 */
	public static function offer( array $sources, string $search ): array {
		$products = get_posts(
			array(
				'post_type'   => 'product',
				'post_status' => array( 'publish', 'private', 'draft' ),
				's'           => $search,
				'numberposts' => 8,
			)
		);
		foreach ( $products as $product ) {
			/* translators: %s: a product's name. */
			$sources[ self::PREFIX . $product->ID ] = sprintf( __( 'Has bought “%s”', 'oforum' ), wp_specialchars_decode( $product->post_title, ENT_QUOTES ) );
		}

		return $sources;
	}

	public static function includes( mixed $includes, string $source, int $user_id ): mixed {
		$product_id = self::product_in( $source );

		return $product_id ? in_array( $product_id, Purchases::of( $user_id ), true ) : $includes;
	}

	public static function buyers( mixed $user_ids, string $source, int $limit ): mixed {
		$product_id = self::product_in( $source );
		if ( ! $product_id ) {
			return $user_ids;
		}

		$order_ids = OrderItemStore::orders_with( $product_id, self::MAX_ORDERS + 1 );
		$buyers    = array();
		foreach ( count( $order_ids ) > self::MAX_ORDERS ? array() : $order_ids as $order_id ) {
			$order = wc_get_order( $order_id );
			if ( $order instanceof \WC_Order && $order->get_customer_id() && in_array( $product_id, Purchases::kept_in( $order ), true ) ) {
				$buyers[ $order->get_customer_id() ] = true;
			}
			if ( count( $buyers ) === $limit ) {
				break;
			}
		}

		return array_keys( $buyers );
	}

	private static function product_in( string $source ): int {
		return str_starts_with( $source, self::PREFIX ) ? (int) substr( $source, strlen( self::PREFIX ) ) : 0;
	}
}
