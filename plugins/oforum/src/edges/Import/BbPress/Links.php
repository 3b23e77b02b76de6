<?php

declare( strict_types=1 );

namespace OForum\Import\BbPress;

use OForum\Content\Text;
use OForum\Import\Batch;
use OForum\Import\LinkRecord;
use OForum\Import\Record;

/**
 * Reads tags, roles, subscriptions and favourites. Since version 2.6 the last two are post meta; before
 * it they were lists in user meta, and large sites were never converted.
 *
 * @internal
 */
final class Links {
	private const BATCH = 200;

	public function __construct( private SourceStore $store ) {}

	public function tags( int $after ): ?Batch {
		$rows = $this->store->tags( $after, self::BATCH );
		$tags = array();
		foreach ( $rows as $row ) {
			$tag       = new Record( 'tag', (int) $row['id'] );
			$tag->name = Text::decode( $row['name'] );
			$tag->slug = $row['slug'];
			$tag->skip = $row['topics'] ? null : 'unused';
			$tags[]    = $tag;
		}

		return self::batch( $tags, $rows );
	}

	public function of_posts( int $after ): ?Batch {
		$rows    = $this->store->post_links( $after, self::BATCH );
		$records = array();
		foreach ( $rows as $row ) {
			$id    = (int) $row['post_id'];
			$value = max( 0, (int) $row['meta_value'] );
			if ( '_bbp_reply_to' === $row['meta_key'] ) {
				$record             = new LinkRecord( 'answer', $id );
				$record->answers_id = $value;
			} elseif ( '_bbp_moderator_id' === $row['meta_key'] ) {
				$record        = new LinkRecord( 'moderator', $id, $value );
				$record->notes = array( 'forum_moderator' );
				$record->skip  = get_option( '_bbp_allow_forum_mods', 1 ) ? null : 'switched_off';
			} else {
				$record = new LinkRecord( '_bbp_favorite' === $row['meta_key'] ? 'favourite' : 'subscription', $id, $value );
			}
			$records[] = $record;
		}
		$this->judge( array_filter( $records, static fn( Record $record ): bool => 'answer' !== $record->kind ) );

		return self::batch( $records, $rows );
	}

	public function of_users( int $after ): ?Batch {
		$rows  = array();
		$roles = array();
		$links = array();
		foreach ( $this->store->user_rows( $after, self::BATCH ) as $row ) {
			$rows[]  = $row;
			$user_id = (int) $row['user_id'];
			if ( str_ends_with( $row['meta_key'], 'capabilities' ) ) {
				$kind  = Stored::role( (string) $row['meta_value'] );
				$roles = $kind ? array( ...$roles, new Record( $kind, 0, $user_id ) ) : $roles;
				continue;
			}
			foreach ( Stored::ids( (string) $row['meta_value'] ) as $id ) {
				$links[] = new LinkRecord( str_ends_with( $row['meta_key'], 'favorites' ) ? 'favourite' : 'subscription', $id, $user_id );
			}
			// One row can list thousands.
			if ( count( $links ) >= self::BATCH ) {
				break;
			}
		}

		$converted = array_flip( $this->store->converted_links( array_column( $links, 'id' ), array_column( $links, 'user_id' ) ) );
		foreach ( $links as $link ) {
			$link->skip = isset( $converted[ ( 'favourite' === $link->kind ? '_bbp_favorite:' : '_bbp_subscription:' ) . $link->key() ] ) ? 'duplicate' : null;
		}
		$this->judge( $links );
		$users = $this->store->users( array_column( $roles, 'user_id' ) );
		foreach ( $roles as $role ) {
			$role->skip = isset( $users[ $role->user_id ] ) ? null : 'no_user';
		}

		return self::batch( array( ...$roles, ...$links ), $rows );
	}

	/** @param array<LinkRecord> $links */
	private function judge( array $links ): void {
		$posts = $this->store->posts( array_column( $links, 'id' ), false );
		$users = $this->store->users( array_column( $links, 'user_id' ) );

		foreach ( $links as $link ) {
			$post         = $posts[ $link->id ] ?? null;
			$link->target = 'moderator' === $link->kind || ( 'subscription' === $link->kind && 'forum' === ( $post['post_type'] ?? '' ) ) ? 'forum' : 'topic';
			$link->skip ??= match ( true ) {
				! isset( $users[ $link->user_id ] ) => 'no_user',
				! Statuses::is_imported( $post, $link->target ) => 'no_target',
				'moderator' === $link->kind && 'ban' === Stored::role( $users[ $link->user_id ] ) => 'banned',
				default => null,
			};
		}
	}

	/**
	 * @param list<Record>               $records
	 * @param list<array<string, mixed>> $rows
	 */
	private static function batch( array $records, array $rows ): ?Batch {
		return $rows ? new Batch( $records, (int) end( $rows )['id'], count( $rows ) ) : null;
	}
}
