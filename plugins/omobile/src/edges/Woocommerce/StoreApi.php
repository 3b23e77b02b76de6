<?php

declare( strict_types=1 );

namespace OMobile\Woocommerce;

use OMobile\Access\Authentication;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Settings;

/**
 * WooCommerce's API for carts and checkouts. It serves guests too, so a token that it ignores causes no error.
 *
 * @internal
 */
final class StoreApi {
	private const REST_NAMESPACE = 'wc/store';

	public function __construct( private Authentication $authentication, private Settings $settings ) {}

	public function accepts_tokens(): bool {
		return $this->authentication->accepts_tokens_on( '/' . self::REST_NAMESPACE . '/v1/checkout' );
	}

	public function accept_tokens(): void {
		if ( ! Shop::is_active() ) {
			throw new Failure( 'omobile_no_shop', __( 'WooCommerce is not active on this site. Activate it first.', 'omobile' ), 409 );
		}
		if ( $this->accepts_tokens() ) {
			return;
		}

		$listed = $this->settings->get( 'omobile_token_namespaces' );
		$this->settings->save( array( 'omobile_token_namespaces' => array( ...$listed, self::REST_NAMESPACE ) ) );
	}
}
