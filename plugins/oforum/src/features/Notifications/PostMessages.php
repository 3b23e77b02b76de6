<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use Closure;

/**
 * Our own types of notification, in the form in which an add-on registers one.
 *
 * @internal
 */
final class PostMessages {
	/** @return list<array{slug: string, message: callable}> */
	public static function types(): array {
		return array(
			/* translators: 1: a member, 2: a thread's title. */
			self::type( 'new_thread', static fn(): string => __( '%1$s started “%2$s”', 'oforum' ) ),
			/* translators: 1: a member, 2: a thread's title. */
			self::type( 'new_reply', static fn(): string => __( '%1$s replied to “%2$s”', 'oforum' ) ),
			/* translators: 1: a member, 2: a thread's title. */
			self::type( 'mention', static fn(): string => __( '%1$s mentioned you in “%2$s”', 'oforum' ) ),
			/* translators: 1: a member, 2: a thread's title. */
			self::type( 'solution_accepted', static fn(): string => __( '%1$s accepted your answer to “%2$s”', 'oforum' ) ),
		);
	}

	/**
	 * @param Closure(): string $format Translates only when the message is written, in its reader's language.
	 * @return array{slug: string, message: callable}
	 */
	private static function type( string $slug, Closure $format ): array {
		return array(
			'slug'    => $slug,
			'message' => static fn( array $facts ): string => sprintf( $format(), $facts['sender'], $facts['title'] ),
		);
	}
}
