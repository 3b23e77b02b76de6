<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Content\Text;
use OForum\Languages\Languages;
use OForum\Levels\Levels;
use OForum\Lookup\Subject;
use OForum\Lookup\Subjects;
use OForum\Members\Members;
use OForum\Runtime\Failure;
use WP_Http;

/**
 * Checks and sends what other plugins give to OF_Notify. Each method returns the notification's id, or 0 if the member got none.
 *
 * @internal
 */
final class AddOnNotifier {
	private const MAX_LENGTH = 2000;

	private const ARGUMENTS = array( 'data', 'from_user', 'post_id', 'url', 'once' );

	public function __construct(
		private Notifier $notifier,
		private Wording $wording,
		private Subjects $subjects,
		private Members $members,
		private Languages $languages,
	) {}

	/** @param array<string, mixed> $fields With a `type` and its `message`. */
	public function send_written( int $user_id, array $fields ): int {
		Members::demand( $user_id );
		$type = self::text( $fields, 'type' );
		if ( ! preg_match( '/^[a-z0-9_-]{1,50}$/D', $type ) ) {
			throw Failure::invalid( 'type', __( 'type must be up to 50 small letters, digits, dashes or underscores.', 'oforum' ) );
		}
		$note    = self::note( $type, self::text( $fields, 'message' ), $fields );
		$subject = $note->is_notice() ? null : $this->subjects->find( $note->post_id );

		return $this->notifier->send( static fn(): Note => $note, array( Recipient::personal( $user_id ) ), $subject );
	}

	/** @param array<string, mixed> $fields */
	public function send_registered( int $user_id, string $type, array $fields ): int {
		Members::demand( $user_id );
		self::check_arguments( $fields );
		$post_id = absint( self::text( $fields, 'post_id' ) );
		$subject = $post_id ? $this->subjects->find( $post_id ) : null;
		if ( $post_id && ! $subject ) {
			throw Failure::invalid( 'post_id', __( 'post_id must be the id of a thread or a reply.', 'oforum' ) );
		}
		$note = $this->languages->write_in( Languages::of_member( $user_id ), fn(): Note => $this->registered_note( $type, $subject, $fields ) );
		// What a shadow-banned member does reaches nobody.
		if ( Levels::is_shadow_banned( $note->from_user ) ) {
			return 0;
		}

		return $this->notifier->send( static fn(): Note => $note, array( Recipient::personal( $user_id ) ), $subject );
	}

	/** @param array<string, mixed> $fields */
	private function registered_note( string $type, ?Subject $subject, array $fields ): Note {
		$from_user = absint( self::text( $fields, 'from_user' ) );
		$sender    = $from_user ? $this->members->one( $from_user )['name'] : '';
		$message   = $this->wording->message( $type, $sender, $subject, $fields['data'] ?? array() );
		if ( null === $message ) {
			throw Failure::invalid(
				'type',
				__( 'type must be registered with the filter of_notification_types, and its callback must return text.', 'oforum' )
			);
		}

		$note = self::note( $type, trim( $message ), $fields + array( 'url' => $subject ? get_permalink( $subject->post->id ) : '' ) );
		$once = self::text( $fields, 'once' );
		// Hashed, so that a key of any length fits and none equals one of ours.
		$note->event = '' === $once ? null : md5( "{$type} {$once}" );

		return $note;
	}

	/** @param array<string, mixed> $fields */
	private static function check_arguments( array $fields ): void {
		foreach ( array_diff( array_keys( $fields ), self::ARGUMENTS ) as $unknown ) {
			/* translators: 1: what was given, 2: a list of names. */
			$message = __( 'There is no argument “%1$s”. The arguments are: %2$s.', 'oforum' );

			throw Failure::invalid( (string) $unknown, sprintf( $message, $unknown, implode( ', ', self::ARGUMENTS ) ) );
		}
		if ( ! is_array( $fields['data'] ?? array() ) ) {
			throw Failure::invalid( 'data', __( 'data must be an array.', 'oforum' ) );
		}
	}

	/** @param array<string, mixed> $fields */
	private static function note( string $type, string $message, array $fields ): Note {
		if ( Text::is_blank( $message ) || mb_strlen( $message ) > self::MAX_LENGTH ) {
			throw Failure::invalid( 'message', __( 'message must be text of up to 2,000 characters.', 'oforum' ) );
		}
		$url = esc_url_raw( self::text( $fields, 'url' ) );
		// In a mail or a push, a link without a host leads nowhere.
		$url = '' === $url ? '' : WP_Http::make_absolute_url( $url, home_url( '/' ) );

		return new Note( $type, $message, $url, absint( self::text( $fields, 'post_id' ) ), absint( self::text( $fields, 'from_user' ) ) );
	}

	/** @param array<string, mixed> $fields */
	private static function text( array $fields, string $name ): string {
		return is_scalar( $fields[ $name ] ?? null ) ? trim( (string) $fields[ $name ] ) : '';
	}
}
