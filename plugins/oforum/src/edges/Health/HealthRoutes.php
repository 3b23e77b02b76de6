<?php

declare( strict_types=1 );

namespace OForum\Health;

use OForum\Mail\MailStore;
use OForum\Runtime\Jobs;
use OForum\Runtime\Queue\Tasks;

/**
 * @internal
 * @phpstan-import-type FindingShape from \OForum\Runtime\Shapes
 * @phpstan-import-type RepairInput from \OForum\Runtime\Shapes
 */
final class HealthRoutes {
	public function __construct( private Checks $checks, private MailStore $mail, private Tasks $tasks ) {}

	/** @return list<FindingShape> */
	public function index(): array {
		return array_map( array( $this->checks, 'run' ), Checks::ALL );
	}

	/** @param RepairInput $input */
	public function repair( array $input ): void {
		if ( 'index' === $input['id'] ) {
			$this->tasks->queue( 'rebuild', 0 );
		} else {
			$this->mail->retry();
			Jobs::prompt( 'of_send_mail' );
		}
	}
}
