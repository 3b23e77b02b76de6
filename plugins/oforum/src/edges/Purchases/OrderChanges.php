<?php

declare( strict_types=1 );

namespace OForum\Purchases;

use OForum\Groups\Groups;

/**
 * Outdates what is known of a customer when one of their orders changes.
 *
 * @internal
 */
final class OrderChanges {
	/** @var array<int, int> */
	private array $customers = array();

	public static function is_order_post( mixed $post_id ): bool {
		return 'shop_order' === get_post_type( $post_id ) && Groups::exist();
	}

	/** An order may be on its way from one customer to another. */
	public function on_saving( mixed $order ): void {
		if ( $order instanceof \WC_Order ) {
			array_map( array( $this, 'note' ), array_unique( array( (int) $order->get_base_data()['customer_id'], $order->get_customer_id() ) ) );
		}
	}

	public function on_changed( mixed $order_id ): void {
		$this->on_saving( wc_get_order( $order_id ) );
	}

	public function on_refund_deleted( mixed $refund_id, mixed $order_id ): void {
		$this->on_changed( $order_id );
	}

	public function outdate_again(): void {
		array_map( array( Purchases::class, 'outdate' ), $this->customers );
	}

	/** Most hooks fire before the change is stored, and a forum page may read the orders in between. */
	private function note( int $customer_id ): void {
		if ( $customer_id ) {
			Purchases::outdate( $customer_id );
			$this->customers[ $customer_id ] = $customer_id;
			add_action( 'shutdown', array( $this, 'outdate_again' ), 10, 0 );
		}
	}
}
