<?php

declare( strict_types=1 );

namespace OMobile\Push;

use OMobile_Push;

/**
 * Answers the action `omobile_send_push`, which a plugin can fire without knowing whether OMobile is there.
 *
 * @internal
 */
final class SendAction {
	/** @param array<string, mixed> $push */
	public static function send( array $push ): void {
		OMobile_Push::send( $push );
	}
}
