<?php

declare( strict_types=1 );

namespace OMobile\Copies;

use OMobile\Runtime\Copies\Outbox;

/**
 * What OMobile has queued for the outside world.
 *
 * @internal
 */
final class HeldWork implements Outbox {
	public function __construct( private HeldWorkStore $store ) {}

	public function waiting(): array {
		return array(
			__( 'Pushes that are due', 'omobile' )        => $this->store->due_pushes(),
			__( 'Pushes scheduled for later', 'omobile' ) => $this->store->later_pushes(),
			__( 'Webhook deliveries', 'omobile' )         => $this->store->webhook_deliveries(),
			__( 'Account mails', 'omobile' )              => $this->store->account_mails(),
		);
	}

	public function discard(): void {
		$this->store->cancel_pushes();
		$this->store->fail_webhook_deliveries( __( 'It waited on a copy of the site, and an administrator discarded it.', 'omobile' ) );
		$this->store->delete_account_mails();
	}
}
