<?php

declare( strict_types=1 );

namespace OForum\App;

use OForum\Content\Spoilers;
use OForum\Content\Text;
use OForum\Languages\Languages;
use OForum\Levels\Levels;
use OForum\Lookup\Subjects;
use OForum\Notifications\Audience;
use OForum\Notifications\Note;
use OForum\Permalinks\Urls;
use OForum\Runtime\Settings;

/**
 * One push for notifications that say the same. It is worded only as it is sent, so OMobile's queue,
 * which its managers read and which outlives an erased member, holds no name and no word of a post.
 *
 * @internal
 */
final class Pushes {
	private const KEY          = 'forum_notification';
	private const TITLE_LENGTH = 150;
	private const BODY_LENGTH  = 200;

	public function __construct(
		private PushStore $store,
		private Audience $audience,
		private Subjects $subjects,
		private Settings $settings,
		private Urls $urls,
		private Languages $languages,
	) {}

	/** @param non-empty-list<array<string, mixed>> $alike */
	public function queue( array $alike ): void {
		$first = $alike[0];

		do_action(
			'omobile_send_push',
			array(
				'title'           => $this->languages->write_in( Languages::of_site(), static fn(): string => __( 'Forum notification', 'oforum' ) ),
				'campaign_name'   => "forum.{$first['type']}",
				'user_ids'        => array_map( 'intval', array_column( $alike, 'user_id' ) ),
				'data'            => array( self::KEY => $first['push_key'] ),
				'collapse_key'    => 'new_reply' === $first['type'] && $first['thread_id'] ? "forum-thread-{$first['thread_id']}" : '',
				// A run that was killed before it wrote this down makes the same push again.
				'idempotency_key' => 'forum:' . md5( implode( ',', array_column( $alike, 'id' ) ) . $first['push_key'] ),
			)
		);
	}

	/**
	 * @param list<array<string, mixed>> $alike
	 * @return list<array<string, mixed>>
	 */
	public function still_wanted( array $alike ): array {
		if ( ! $alike ) {
			return array();
		}
		$note      = new Note( $alike[0]['type'], '', '', (int) $alike[0]['post_id'], (int) $alike[0]['from_user'] );
		$is_notice = 'moderation_notice' === $note->type;
		$subject   = $is_notice ? null : $this->subjects->find( $note->post_id );
		if ( ! $is_notice && ( false === $subject?->is_visible() || Levels::is_shadow_banned( $note->from_user ) ) ) {
			return array();
		}
		$allowed = array_flip( $this->audience->among( array_map( 'intval', array_column( $alike, 'user_id' ) ), $note, $subject ) );

		$is_wanted = static fn( array $row ): bool => isset( $allowed[ $row['user_id'] ] )
			&& ! $row['is_read']
			&& ( PushPreferences::of( (int) $row['user_id'] )[ $note->type ] ?? true );

		return array_values( array_filter( $alike, $is_wanted ) );
	}

	/**
	 * @param array<string, mixed> $push As OMobile is about to send it to some of its users.
	 * @return array<string, mixed>
	 */
	public function finish( array $push ): array {
		$key = $push['data'][ self::KEY ] ?? null;
		if ( ! is_string( $key ) ) {
			return $push;
		}
		$rows = $this->still_wanted( $this->store->by_key( $key, $push['user_ids'] ) );

		return array( 'user_ids' => array_map( 'intval', array_column( $rows, 'user_id' ) ) ) + ( $rows ? $this->content( $rows[0] ) : array() ) + $push;
	}

	/**
	 * @param array<string, mixed> $row
	 * @return array<string, mixed>
	 */
	private function content( array $row ): array {
		$is_notice = 'moderation_notice' === $row['type'];
		// A notice has no address when its post is gone, or closed to its author.
		$subject = $is_notice && '' === $row['url'] ? null : $this->subjects->find( (int) $row['post_id'] );
		$lines   = explode( "\n", $row['message'], 2 );
		$url     = '' === $row['url'] ? $this->urls->forum() : $row['url'];
		$body    = $lines[1] ?? ( $subject && ! $is_notice ? Text::of_html( Spoilers::leave_out( $subject->content() ) ) : '' );
		$link    = $this->settings->get( 'of_app_link' );
		$ids     = $subject ? array(
			'forum_thread_id' => (string) $subject->thread->id,
			'forum_post_id'   => (string) $subject->post->id,
		) : array();

		return array(
			'title'     => Text::shorten( Text::line( $lines[0] ), self::TITLE_LENGTH ),
			'body'      => Text::shorten( Text::line( $body ), self::BODY_LENGTH ),
			'deep_link' => $link && $ids ? str_replace( array( '{thread_id}', '{post_id}' ), $ids, $link ) : $url,
			'private'   => true,
			'data'      => $ids + array(
				'forum_type' => $row['type'],
				'url'        => $url,
			),
		);
	}
}
