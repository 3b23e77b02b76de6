<?php

declare( strict_types=1 );

namespace OForum\Reports;

use OForum\Access\Viewer;
use OForum\Members\Members;
use OForum\Moderation\ReviewViews;
use OForum\Runtime\Rest\Reply;
use OForum\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type ListReportsInput from \OForum\Runtime\Shapes
 * @phpstan-import-type ReportShape from \OForum\Runtime\Shapes
 */
final class ReportRoutes {
	public function __construct( private ReportStore $store, private ReviewViews $posts, private Members $members ) {}

	/**
	 * @param ListReportsInput $input
	 * @return Reply<list<ReportShape>>
	 */
	public function index( array $input ): Reply {
		$viewer  = Viewer::current();
		$rows    = $this->store->page( $viewer, $input['status'], $input['page'], $input['per_page'] );
		$posts   = $this->posts->many( array_map( 'intval', array_column( $rows, 'post_id' ) ), $viewer );
		$members = $this->members->named_in( $rows, 'reporter_id', 'reviewed_by' );

		$reports = array();
		foreach ( $rows as $row ) {
			if ( isset( $posts[ $row['post_id'] ] ) ) {
				$reports[] = array(
					'id'          => (int) $row['id'],
					'reporter'    => $members[ $row['reporter_id'] ],
					'post'        => $posts[ $row['post_id'] ],
					'reason'      => (string) $row['reason'],
					'detail'      => (string) $row['detail'],
					'status'      => (string) $row['status'],
					'reviewed_by' => $row['reviewed_by'] ? $members[ $row['reviewed_by'] ] : null,
					'reviewed_at' => Time::iso( $row['reviewed_at'] ),
					'created_at'  => Time::iso( (string) $row['created_at'] ),
				);
			}
		}

		return Reply::page( $reports, $this->store->count( $viewer, $input['status'] ), $input['per_page'] );
	}
}
