<?php

declare( strict_types=1 );

use OForum\Access\Viewer;
use OForum\Api\Call;
use OForum\Lookup\Subjects;
use OForum\Members\Mentions;
use OForum\Notifications\AddOnNotifier;
use OForum\Notifications\Fanout;
use OForum\Runtime\Services;
use OForum\Subscriptions\Subscriptions;
use OForum\Subscriptions\SubscriptionStore;

/** Subscriptions and notifications. `$type` is `thread` or `room`. */
final class OF_Notify {
	/** @return true|WP_Error */
	public static function subscribe( int $user_id, string $type, int $object_id, string $frequency = 'immediate' ): bool|WP_Error {
		$fields = array( 'sub_type' => $type ) + compact( 'object_id', 'frequency' );

		return Call::succeed( static fn() => Services::get( Subscriptions::class )->subscribe( Call::input( 'subscribe', $fields ), Viewer::of( $user_id ) ) );
	}

	/** @return true|WP_Error */
	public static function unsubscribe( int $user_id, string $type, int $object_id ): bool|WP_Error {
		return Call::succeed( static fn() => Services::get( SubscriptionStore::class )->delete( $user_id, $type, $object_id ) );
	}

	public static function is_subscribed( int $user_id, string $type, int $object_id ): bool {
		return null !== Services::get( SubscriptionStore::class )->frequency( $user_id, $type, $object_id );
	}

	/**
	 * @param array<string, mixed> $args `type` and `message`, and optionally `post_id`, `from_user` and `url`.
	 * @return int|WP_Error Its id; 0 when the member caused it, or may not see its post.
	 */
	public static function create( int $user_id, array $args ): int|WP_Error {
		return Call::attempt( static fn(): int => Services::get( AddOnNotifier::class )->send_written( $user_id, $args ) );
	}

	/**
	 * Sends a notification of a type that is registered with the filter `of_notification_types`.
	 *
	 * @param array<string, mixed> $args Optionally `data`, `from_user`, `post_id`, `url` and `once`.
	 * @return int|WP_Error Its id; 0 when the member is not to get it, or has it already.
	 */
	public static function send( int $user_id, string $type, array $args = array() ): int|WP_Error {
		return Call::attempt( static fn(): int => Services::get( AddOnNotifier::class )->send_registered( $user_id, $type, $args ) );
	}

	/**
	 * Given a visible thread or reply, it also notifies those who may see that post.
	 *
	 * @param int $from_user 0 for the post's author.
	 * @return list<int> The members whom the text mentions.
	 */
	public static function parse_mentions( string $content, int $post_id = 0, int $from_user = 0 ): array {
		$subject = Services::get( Subjects::class )->find( $post_id );
		if ( $subject ) {
			Services::get( Fanout::class )->mention( $subject, $content, $from_user ? $from_user : $subject->post->author_id );
		}

		return Services::get( Mentions::class )->members( $content );
	}
}
