<?php

declare( strict_types=1 );

namespace OForum\History;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Content\ImageTag;
use OForum\Content\Text;
use OForum\Lookup\Subjects;
use OForum\Members\Members;
use OForum\Runtime\Rest\Reply;
use OForum\Runtime\Time;
use OForum\Tables\RevisionsTable;

/**
 * @internal
 * @phpstan-import-type DifferenceShape from \OForum\Runtime\Shapes
 * @phpstan-import-type EditShape from \OForum\Runtime\Shapes
 * @phpstan-import-type ListEditsInput from \OForum\Runtime\Shapes
 */
final class HistoryRoutes {
	private const PER_PAGE = 5;

	public function __construct(
		private RevisionsTable $table,
		private RevisionStore $store,
		private Subjects $subjects,
		private Members $members,
	) {}

	/**
	 * @param ListEditsInput $input
	 * @return Reply<list<EditShape>>
	 */
	public function index( array $input ): Reply {
		$viewer  = Viewer::current();
		$subject = $this->subjects->seen( $input['id'], $viewer );
		$id      = $subject->post->id;
		Abilities::demand_author_or_moderator( $viewer, $subject->thread, $subject->post );

		// Each edit led to what the next one found, and the last to the post as it is.
		$offset = ( $input['page'] - 1 ) * self::PER_PAGE;
		$rows   = $this->store->slice( $id, max( 0, $offset - 1 ), self::PER_PAGE + min( 1, $offset ) );
		$after  = $offset ? (array) array_shift( $rows ) : array(
			'title'   => get_post_field( 'post_title', $id, 'raw' ),
			'content' => $subject->content(),
		);

		$editors = $this->members->named_in( $rows, 'editor_id' );
		$edits   = array();
		foreach ( $rows as $row ) {
			$edits[] = array(
				'id'               => (int) $row['id'],
				'editor'           => $editors[ $row['editor_id'] ],
				'created_at'       => Time::iso( (string) $row['created_at'] ),
				'content_before'   => (string) $row['content'],
				'title_difference' => self::title_difference( $row['title'], $after['title'] ),
				'difference'       => WordDiff::between( self::plain( $row['content'] ), self::plain( $after['content'] ) ),
			);
			$after   = $row;
		}

		return Reply::page( $edits, $this->table->count( array( 'post_id' => $id ) ), self::PER_PAGE );
	}

	/** @return DifferenceShape */
	private static function title_difference( string $before, string $after ): array {
		return $before === $after ? array() : WordDiff::between( Text::decode( $before ), Text::decode( $after ) );
	}

	private static function plain( string $html ): string {
		return Text::plain( ImageTag::as_links( $html ) );
	}
}
