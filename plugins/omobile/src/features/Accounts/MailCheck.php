<?php

declare( strict_types=1 );

namespace OMobile\Accounts;

use OMobile\Diagnostics\Finding;
use OMobile\Runtime\Queue\Queues;

/**
 * Tells the owner when people cannot get their password-reset mail.
 *
 * @internal
 * @phpstan-import-type FindingShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type HealthChecks from \OMobile\Diagnostics\Diagnostics
 */
final class MailCheck {
	public function __construct( private Queues $queues ) {}

	/**
	 * @param HealthChecks $checks
	 * @return HealthChecks
	 */
	public function register( array $checks ): array {
		return $checks + array( 'account_mail' => array( $this, 'run' ) );
	}

	/** @return FindingShape|null */
	public function run( bool $has_tables ): ?array {
		if ( ! $has_tables ) {
			return null;
		}
		$status = $this->queues->get( 'mail' )->status();
		if ( ! $status['retrying'] && ! $status['failed'] ) {
			return Finding::good(
				'account_mail',
				__( 'No account mail is held up', 'omobile' ),
				__( 'No password-reset mail or new-user notice waits after a failure.', 'omobile' )
			);
		}

		// Not the error itself: it can quote anything, and a read key sees the findings.
		return Finding::warning(
			'account_mail',
			__( 'Account mail is failing', 'omobile' ),
			__( 'WordPress could not send a password-reset mail or a new-user notice.', 'omobile' ),
			__( 'The last error is under Queues on OMobile’s Diagnostics tab. Repair the site’s mail, then press Try again now.', 'omobile' )
		);
	}
}
