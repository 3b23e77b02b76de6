<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Languages\Languages;
use OForum\Levels\Levels;
use OForum\Lookup\Subjects;
use OForum\Permalinks\Urls;
use OForum\Standing\WriteGuard;

/**
 * Tells an author what became of their post or their account. Never of a shadow ban.
 *
 * @internal
 */
final class Notices {
	public function __construct( private Notifier $notifier, private Wording $wording, private Subjects $subjects, private Urls $urls ) {}

	public function solution_changed( int $reply_id, int $thread_id, int $chooser_id ): void {
		$subject = $reply_id && ! Levels::is_shadow_banned( $chooser_id ) ? $this->subjects->find( $reply_id ) : null;
		if ( $subject ) {
			$write = fn(): ?Note => $this->wording->about( 'solution_accepted', $subject, $chooser_id );
			$this->notifier->send( $write, array( Recipient::personal( $subject->post->author_id ) ), $subject );
		}
	}

	public function moderated( ModeratorAct $act ): void {
		$is_grave = in_array( $act->action, array( 'warn_user', 'suspend_user', 'ban_user' ), true );
		// Nobody can unsubscribe from the mail about a warning or a ban.
		$recipient = $is_grave ? new Recipient( $act->member_id, 'immediate', '' ) : Recipient::personal( $act->member_id );
		$sees      = Viewer::of( $act->member_id )->sees_threads_by( $act->starter_id, $act->room_id );
		$url       = $sees && 'delete_post' !== $act->action ? $act->url : '';
		$url       = $this->urls->translate( $url, Languages::of_member( $act->member_id ) );

		$this->notifier->send( static fn(): ?Note => self::note( $act, $sees, $url ), array( $recipient ) );
	}

	private static function note( ModeratorAct $act, bool $sees, string $url ): ?Note {
		$message = self::message( $act, $sees );

		return null === $message ? null : new Note( Note::MODERATION_NOTICE, $message, $url, $act->room_id ? $act->target_id : 0, $act->mod_id );
	}

	/** A thread that is closed to the post's author is not named. */
	private static function message( ModeratorAct $act, bool $sees ): ?string {
		$title = $sees ? $act->title : '…';
		$first = match ( $act->action ) {
			/* translators: %s: a thread's title. */
			'approve_post' => sprintf( __( 'A moderator approved your post in “%s”', 'oforum' ), $title ),
			/* translators: %s: a thread's title. */
			'delete_post' => sprintf( __( 'A moderator removed your post in “%s”', 'oforum' ), $title ),
			/* translators: %s: a thread's title. */
			'restore_post' => sprintf( __( 'A moderator restored your post in “%s”', 'oforum' ), $title ),
			/* translators: %s: a thread's title. */
			'edit_post' => sprintf( __( 'A moderator edited your post in “%s”', 'oforum' ), $title ),
			/* translators: %s: a thread's title. */
			'move_thread' => sprintf( __( 'A moderator moved your thread “%s”', 'oforum' ), $title ),
			/* translators: %s: a thread's title. */
			'merge_thread' => sprintf( __( 'A moderator merged your thread “%s” into another', 'oforum' ), $title ),
			/* translators: %s: a thread's title. */
			'split_thread' => sprintf( __( 'A moderator made your reply the start of “%s”', 'oforum' ), $title ),
			/* translators: %s: a thread's title. */
			'close_thread' => sprintf( __( 'A moderator closed your thread “%s”', 'oforum' ), $title ),
			'warn_user' => $act->room_id
				/* translators: %s: a thread's title. */
				? sprintf( __( 'A moderator warned you about your post in “%s”', 'oforum' ), $title )
				: __( 'A moderator sent you a warning', 'oforum' ),
			'suspend_user' => __( 'A moderator suspended your account', 'oforum' ),
			'ban_user' => __( 'A moderator banned your account', 'oforum' ),
			default => null,
		};
		$more = match ( $act->action ) {
			'warn_user' => $act->note,
			'suspend_user', 'ban_user' => WriteGuard::explain( $act->member_id ),
			default => '',
		};

		return null === $first ? null : trim( "{$first}\n{$more}" );
	}
}
