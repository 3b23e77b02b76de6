<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Content\Text;
use OForum\Runtime\Time;
use OForum\Storage\PostData;

/**
 * Gives each record exactly one post, with no transaction, which MyISAM would ignore. The post starts as a
 * draft that nobody sees, under a slug made from its source. A draft that a killed run left is found by
 * that slug; of two that a race made, the ledger takes one and the other is deleted.
 *
 * @internal
 */
final class Drafts {
	private const TYPES = array(
		'forum' => 'of_room',
		'topic' => 'of_thread',
		'reply' => 'of_reply',
	);

	public function __construct( private DraftStore $store, private LedgerStore $ledger ) {}

	/** @param non-empty-array<ForumRecord|PostRecord> $records Of one kind. Each gets its `post_id`. */
	public function reserve( string $source, array $records ): void {
		$type    = self::TYPES[ reset( $records )->kind ];
		$by_slug = array();
		foreach ( $records as $record ) {
			$by_slug[ "importing-{$source}-{$record->kind}-{$record->id}" ] = $record;
		}
		$drafts = fn(): array => $this->store->with_slugs( array( $type ), array_keys( $by_slug ), true );

		$posts = array();
		foreach ( array_diff_key( $by_slug, array_flip( $drafts() ) ) as $slug => $record ) {
			if ( ! $record->post_id ) {
				$posts[] = self::fields( $record, $type, $slug );
			}
		}
		$this->store->insert( $posts );

		$made = $drafts();
		foreach ( $made as $id => $slug ) {
			$by_slug[ $slug ]->post_id = $id;
			if ( 'of_thread' === $type ) {
				$by_slug[ $slug ]->thread_id = $id;
			}
		}
		$this->ledger->claim( $source, array_filter( $records, static fn( Record $record ): bool => $record->post_id > 0 ) );
		$this->ledger->recall( $source, $records );
		$this->store->discard( array_diff( array_keys( $made ), array_column( $records, 'post_id' ) ) );
	}

	/** @return array<string, int|string> */
	private static function fields( ForumRecord|PostRecord $record, string $type, string $slug ): array {
		$is_post = $record instanceof PostRecord;
		$data    = array(
			'post_type'     => $type,
			'post_name'     => $slug,
			'post_author'   => $is_post ? $record->author_id : 0,
			'post_date_gmt' => $is_post ? $record->created_at : Time::sql(),
		);
		$given   = array(
			'post_title'   => Text::encode( $record->name ),
			'post_content' => $is_post ? $record->html : '',
		);

		// Text::storable(), because one character that the database refuses would hold up its whole batch for good.
		$cleaned = wp_unslash( PostData::clean( wp_slash( $given + $data ) ) );

		return array_map( static fn( int|string $value ): string => Text::storable( (string) $value ), $cleaned );
	}
}
