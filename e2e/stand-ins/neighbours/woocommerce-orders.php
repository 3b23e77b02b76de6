<?php
/**
 * What the forum meets of WooCommerce's orders: their items, status and refunds, and the hooks around a change. They are kept in an option.
 *
 * Load it as a must-use plugin.
 */

// phpcs:disable Generic.Files.OneObjectStructurePerFile, Universal.Files.SeparateFunctionsFromOO -- One file stands in for one plugin.

defined( 'WC_PLUGIN_FILE' ) || define( 'WC_PLUGIN_FILE', __FILE__ );

add_action(
	'init',
	static function (): void {
		register_post_type( 'product' );
		do_action( 'woocommerce_after_register_post_type' );
	}
);

class WC_Order_Item {}

class WC_Order_Item_Product extends WC_Order_Item {
	public function __construct( private int $product_id ) {}

	public function get_product_id(): int {
		return $this->product_id;
	}

	public function get_variation_id(): int {
		return 0;
	}

	public function get_quantity(): int {
		return 1;
	}

	public function get_total(): string {
		return '10.00';
	}
}

class WC_Order {
	/** @var array<int, float> By item. */
	private array $refunded = array();

	/** @param list<int> $product_ids */
	public function __construct( public int $id, public int $customer_id, public string $status, private array $product_ids ) {}

	public function get_customer_id(): int {
		return $this->customer_id;
	}

	/** @return array<string, mixed> As it was last saved. */
	public function get_base_data(): array {
		$saved = wc_get_order( $this->id );

		return array( 'customer_id' => $saved ? $saved->customer_id : 0 );
	}

	public function is_paid(): bool {
		return in_array( $this->status, wc_get_is_paid_statuses(), true );
	}

	/** @return array<int, WC_Order_Item> */
	public function get_items(): array {
		return array_map( static fn( int $id ): WC_Order_Item => new WC_Order_Item_Product( $id ), $this->product_ids );
	}

	/** A refund by amount returns no quantity. */
	public function get_qty_refunded_for_item( int $item_id ): int {
		return 0;
	}

	public function get_total_refunded_for_item( int $item_id ): float {
		return $this->refunded[ $item_id ] ?? 0.0;
	}

	public function save(): void {
		do_action( 'woocommerce_before_order_object_save', $this );
		$this->store();
	}

	public function refund( int $item_id, float $amount ): void {
		$this->refunded[ $item_id ] = $this->get_total_refunded_for_item( $item_id ) + $amount;
		$this->store();
		do_action( 'woocommerce_order_refunded', $this->id, 0 );
	}

	private function store(): void {
		update_option( 'stand_in_orders', array( $this->id => $this ) + get_option( 'stand_in_orders', array() ), false );
	}
}

/** @return list<string> */
function wc_get_is_paid_statuses(): array {
	return array( 'processing', 'completed' );
}

function wc_get_order( mixed $id ): WC_Order|false {
	return get_option( 'stand_in_orders', array() )[ $id ] ?? false;
}

/**
 * @param array<string, mixed> $query
 * @return list<WC_Order>
 */
function wc_get_orders( array $query ): array {
	$matches = static fn( WC_Order $order ): bool => $order->customer_id === $query['customer_id'] && in_array( $order->status, $query['status'], true );
	$orders  = array_values( array_filter( get_option( 'stand_in_orders', array() ), $matches ) );

	return array_slice( $orders, ( $query['page'] - 1 ) * $query['limit'], $query['limit'] );
}
