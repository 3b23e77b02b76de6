<?php

declare( strict_types=1 );

namespace OForum\Copies;

use OForum\Runtime\Copies\Outbox;
use OForum\Runtime\Deadline;
use OForum\Runtime\Failure;
use OForum\Runtime\Queue\Tasks;

/**
 * What OForum has queued for the outside world.
 *
 * @internal
 */
final class HeldWork implements Outbox {
	public function __construct( private HeldWorkStore $store, private Tasks $tasks ) {}

	public function waiting(): array {
		return array(
			__( 'Forum notifications to mail', 'oforum' ) => $this->store->mails(),
			__( 'Forum notifications to push', 'oforum' ) => $this->store->pushes(),
			__( 'Forum posts still to announce', 'oforum' ) => $this->tasks->count( 'announce' ),
		);
	}

	/** Members keep the notifications themselves, under the bell. */
	public function discard(): void {
		// A post that is announced later would queue its mail then.
		if ( $this->tasks->count( 'announce' ) ) {
			$this->tasks->run( new Deadline() );
		}
		if ( $this->tasks->count( 'announce' ) ) {
			throw new Failure( 'oforum_still_announcing', __( 'The forum is still listing who follows its new posts. Try again.', 'oforum' ), 503 );
		}
		$this->store->drop_mails_and_pushes();
	}
}
