<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\App\PushOutbox;
use OForum\Content\Text;
use OForum\Lookup\Subject;
use OForum\Lookup\Subjects;
use OForum\Mail\Schedule;
use OForum\Members\Members;
use OForum\Runtime\Failure;
use OForum\Runtime\Jobs;
use OForum\Runtime\Settings;

/**
 * The one way into the bell, the mail queue and the push outbox.
 *
 * @internal
 */
final class Notifier {
	public function __construct( private NotificationStore $store, private Schedule $schedule, private Subjects $subjects, private Audience $audience, private Settings $settings ) {}

	/**
	 * @param array<Recipient> $recipients
	 * @return int The id of a lone recipient's notification; 0 if nobody got one.
	 */
	public function send( Note $note, array $recipients, ?Subject $subject = null ): int {
		$allowed    = array_flip( $this->audience->among( array_column( $recipients, 'user_id' ), $note, $subject ) );
		$recipients = array_filter( $recipients, static fn( Recipient $to ): bool => isset( $allowed[ $to->user_id ] ) );
		if ( ! $recipients ) {
			return 0;
		}

		$id = $this->store->add( $note, $recipients, $this->schedule->due( time() ), PushOutbox::due( $note, $this->settings ) );
		if ( in_array( 'immediate', array_column( $recipients, 'frequency' ), true ) ) {
			Jobs::prompt( 'of_send_mail' );
		}

		return $id;
	}

	/** @param array<string, mixed> $fields As other plugins give them to OF_Notify::create(). */
	public function send_custom( int $user_id, array $fields ): int {
		$text = static fn( string $name ): string => is_scalar( $fields[ $name ] ?? null ) ? trim( (string) $fields[ $name ] ) : '';

		Members::demand( $user_id );
		if ( ! preg_match( '/^[a-z0-9_-]{1,50}$/D', $text( 'type' ) ) ) {
			throw Failure::invalid( 'type', __( 'type must be up to 50 small letters, digits, dashes or underscores.', 'oforum' ) );
		}
		if ( Text::is_blank( $text( 'message' ) ) || mb_strlen( $text( 'message' ) ) > 2000 ) {
			throw Failure::invalid( 'message', __( 'message must be text of up to 2,000 characters.', 'oforum' ) );
		}
		$note = new Note( $text( 'type' ), $text( 'message' ), esc_url_raw( $text( 'url' ) ), absint( $text( 'post_id' ) ), absint( $text( 'from_user' ) ) );

		return $this->send( $note, array( Recipient::personal( $user_id ) ), 'moderation_notice' === $note->type ? null : $this->subjects->find( $note->post_id ) );
	}
}
