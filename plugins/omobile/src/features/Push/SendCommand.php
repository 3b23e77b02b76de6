<?php

declare( strict_types=1 );

namespace OMobile\Push;

use OMobile\Push\Queue\ContentFields;
use OMobile\Runtime\Cli\Shell;
use WP_CLI;

/**
 * `wp omobile push send`. The contract has its flags.
 *
 * @internal
 */
final class SendCommand {
	/** @param array<string, mixed> $flags */
	public function run( array $flags ): void {
		if ( ! array_intersect_key( $flags, array_flip( array( 'segment-id', 'user-ids', 'install-id' ) ) ) ) {
			$devices = Shell::call( 'countPushAudience' )['devices'];
			/* translators: %s: a number of devices. */
			$question = _n( 'Send this to everyone (%s device)?', 'Send this to everyone (%s devices)?', $devices, 'omobile' );
			Shell::confirm( sprintf( $question, number_format_i18n( $devices ) ), $flags );
		}
		foreach ( ContentFields::objects() as $field ) {
			$flag = strtr( $field, '_', '-' );
			if ( isset( $flags[ $flag ] ) ) {
				// Text that is not JSON is left for the route to refuse.
				$flags[ $flag ] = json_decode( $flags[ $flag ] ) ?? $flags[ $flag ];
			}
		}
		$id = Shell::call( 'queuePush', $flags )['id'];

		if ( empty( $flags['porcelain'] ) ) {
			/* translators: %d: a push's id. */
			WP_CLI::success( sprintf( __( 'Queued push %d. WP-Cron sends it when it is due, as does: wp omobile dispatch-push', 'omobile' ), $id ) );
		} else {
			WP_CLI::line( (string) $id );
		}
	}
}
