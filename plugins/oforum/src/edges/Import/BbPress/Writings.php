<?php

declare( strict_types=1 );

namespace OForum\Import\BbPress;

use OForum\Content\Text;
use OForum\Import\Batch;
use OForum\Import\PostRecord;
use OForum\Runtime\Time;

/**
 * Reads topics and replies.
 *
 * @internal
 */
final class Writings {
	private const BATCH = 200;

	public function __construct( private SourceStore $store, private Forums $forums ) {}

	public function topics( int $after ): ?Batch {
		list( $topics, $posts ) = $this->next( 'topic', '_bbp_forum_id', $after );

		$forums = $this->forums->standings( array_column( $topics, 'parent_id' ) );
		$tags   = $this->store->tag_names( array_keys( $topics ) );
		$super  = wp_parse_id_list( (array) get_option( '_bbp_super_sticky_topics', array() ) );

		foreach ( $topics as $id => $topic ) {
			$forum = $forums[ $topic->parent_id ] ?? null;

			$topic->parent_id = $forum ? $topic->parent_id : 0;
			$topic->name      = Text::line( Text::decode( $posts[ $id ]['post_title'] ) );
			$topic->tags      = array_map( array( Text::class, 'decode' ), $tags[ $id ] ?? array() );
			$topic->closed    = 'closed' === $posts[ $id ]['post_status'] || ( $forum['closed'] ?? false );
			$topic->sticky    = in_array( $id, array_merge( $super, $forum['sticky'] ?? array() ), true );
			if ( in_array( $id, $super, true ) ) {
				$topic->notes[] = 'super_sticky';
			}
		}

		return self::batch( $topics );
	}

	public function replies( int $after ): ?Batch {
		list( $replies ) = $this->next( 'reply', '_bbp_topic_id', $after );

		$topics = $this->store->posts( array_column( $replies, 'parent_id' ), false );
		foreach ( $replies as $reply ) {
			$topic = $topics[ $reply->parent_id ] ?? null;
			if ( ! $topic || ! Statuses::is_imported( $topic, 'topic' ) ) {
				$reply->skip ??= 'no_topic';
			} elseif ( $reply->created_at < self::date( $topic ) ) {
				$reply->notes[] = 'early';
			}
		}

		return self::batch( $replies );
	}

	/** @return array{array<int, PostRecord>, array<int, array<string, mixed>>} Records, and the rows that they came from. */
	private function next( string $type, string $parent_key, int $after ): array {
		$posts   = $this->store->posts( $this->store->next_ids( $type, $after, self::BATCH ), true );
		$meta    = $this->store->meta( array_keys( $posts ), array( $parent_key, '_bbp_reply_to', '_bbp_anonymous_name' ) );
		$users   = $this->store->users( array_column( $posts, 'post_author' ) );
		$records = array();

		foreach ( $posts as $id => $post ) {
			$record     = new PostRecord( $type, $id );
			$answers_id = (int) ( $meta[ $id ]['_bbp_reply_to'][0] ?? 0 );

			$record->skip       = Statuses::skip( $post['post_status'] );
			$record->slug       = $post['post_name'];
			$record->parent_id  = (int) ( $post['post_parent'] ? $post['post_parent'] : $meta[ $id ][ $parent_key ][0] ?? 0 );
			$record->answers_id = $answers_id !== $record->id ? $answers_id : 0;
			$record->created_at = self::date( $post );
			$record->html       = $record->skip ? '' : Markup::convert( $post['post_content'] );

			if ( isset( $users[ $post['post_author'] ] ) ) {
				$record->author_id = (int) $post['post_author'];
			} else {
				$given_name         = Text::line( Text::decode( $meta[ $id ]['_bbp_anonymous_name'][0] ?? '' ) );
				$record->guest_name = $post['post_author'] ? '' : Text::shorten( $given_name, 100 );
				$record->notes[]    = '' === $record->guest_name ? 'no_author' : 'guest';
			}
			self::hold( $record, $post );
			$records[ $id ] = $record;
		}

		return array( $records, $posts );
	}

	/**
	 * A post has no privacy of its own here. One that had some waits for a moderator.
	 *
	 * @param array<string, mixed> $post
	 */
	private static function hold( PostRecord $record, array $post ): void {
		if ( '' !== $post['post_password'] || ! in_array( $post['post_status'], array( 'publish', 'closed' ), true ) ) {
			$record->pending = true;
			$record->notes[] = 'pending' === $post['post_status'] ? 'pending' : 'held';
		}
	}

	/**
	 * Core leaves the UTC date of a pending post empty, and bbPress's converters that of many others.
	 *
	 * @param array<string, mixed> $post
	 */
	private static function date( array $post ): string {
		return match ( true ) {
			is_int( Time::parse( $post['post_date_gmt'] ) ) => $post['post_date_gmt'],
			is_int( Time::parse( $post['post_date'] ) ) => get_gmt_from_date( $post['post_date'] ),
			default => Time::sql( DAY_IN_SECONDS ),
		};
	}

	/** @param array<int, PostRecord> $records */
	private static function batch( array $records ): ?Batch {
		return $records ? new Batch( array_values( $records ), max( array_keys( $records ) ), count( $records ) ) : null;
	}
}
