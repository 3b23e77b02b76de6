<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Pages\AddOns;

/**
 * The types of notification that can be sent by name: our own, and those that add-ons register.
 *
 * @internal
 */
final class Types {
	private const HOOK = 'of_notification_types';

	/** A moderation notice is worded by Notices, from what the moderator did. */
	public static function exists( string $slug ): bool {
		return Note::MODERATION_NOTICE === $slug || isset( self::all()[ $slug ] );
	}

	/**
	 * Null for an unknown type, and when its callback fails.
	 *
	 * @param array{sender: string, title: string, data: array<mixed>} $facts
	 */
	public static function message( string $slug, array $facts ): ?string {
		$type    = self::all()[ $slug ] ?? null;
		$message = null;
		if ( ! $type ) {
			return null;
		}
		$write = static function () use ( $type, $facts, &$message ): void {
			$message = $type['message']( $facts );
		};
		if ( ! AddOns::attempt( self::HOOK, $write ) ) {
			return null;
		}
		if ( ! is_string( $message ) ) {
			/* translators: %s: a slug. */
			AddOns::complain( self::HOOK, sprintf( __( 'The message callback of “%s” must return text.', 'oforum' ), $slug ) );
			return null;
		}

		return $message;
	}

	/** @return array<string, array<string, mixed>> By slug. */
	private static function all(): array {
		$own    = PostMessages::types();
		$filter = static fn(): mixed => apply_filters( 'of_notification_types', $own );
		$shape  = array( 'message' => 'function' );

		return AddOns::entries( self::HOOK, $filter, $own, $shape, array( Note::MODERATION_NOTICE ) );
	}
}
