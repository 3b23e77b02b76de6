<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Runtime\FilterResult;
use OMobile\Runtime\Time;
use OMobile\Segments\SegmentStore;
use OMobile\Versions\VersionCheck;

/**
 * What one device gets, and why.
 *
 * @internal
 * @phpstan-import-type AnnouncementShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type AnnouncementVerdictShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ConfigShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type FlagShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type FlagVerdictShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type Definitions from \OMobile\Config\DefinitionReader
 */
final class Evaluation {
	/** @var list<int>|null */
	private ?array $segment_ids = null;

	/**
	 * @param Definitions $definitions
	 * @param array<string, string> $facts From DeviceFacts::columns(). Segments fall back on what the device registered.
	 */
	public function __construct(
		private SegmentStore $segments,
		private array $definitions,
		private string $install_id,
		private int $user_id,
		private array $facts,
	) {}

	/** Salting with the key keeps the same devices from being first in every rollout. */
	public static function bucket( string $flag_key, string $install_id ): int {
		return (int) hexdec( substr( hash( 'sha256', "{$flag_key}:{$install_id}" ), 0, 7 ) ) % 100 + 1;
	}

	/** @return list<FlagVerdictShape> */
	public function flags(): array {
		return array_map( array( $this, 'flag' ), $this->definitions['flags'] );
	}

	/** @return list<AnnouncementVerdictShape> */
	public function announcements(): array {
		return array_map(
			fn( array $item ): array => array(
				'id'     => $item['id'],
				'title'  => $item['title'],
				'reason' => $this->announcement( $item ),
			),
			$this->definitions['announcements']
		);
	}

	public function version_check(): VersionCheck {
		return new VersionCheck( $this->definitions['version_rules'], $this->facts['platform'] ?? '', $this->facts['app_version_key'] ?? '' );
	}

	/** @return ConfigShape */
	public function payload(): array {
		$payload = array(
			'flags'         => array(),
			'remote_config' => array_column( $this->definitions['remote_config'], 'value', 'key' ),
			'announcements' => array(),
			'version_check' => $this->version_check()->result,
		);
		foreach ( $this->flags() as $flag ) {
			$payload['flags'][ $flag['key'] ] = array(
				'value'       => $flag['value'],
				'rollout_pct' => $flag['rollout_pct'],
				'in_rollout'  => $flag['in_rollout'],
			);
		}
		foreach ( $this->definitions['announcements'] as $item ) {
			if ( 'shown' === $this->announcement( $item ) ) {
				unset( $item['active'], $item['segment_id'], $item['is_demo'], $item['updated_at'] );
				$payload['announcements'][] = $item;
			}
		}

		$filtered = apply_filters( 'omobile_config_payload', $payload, $this->install_id );

		return FilterResult::or_unfiltered( 'omobile_config_payload', $filtered, $payload );
	}

	/**
	 * @param FlagShape $flag
	 * @return FlagVerdictShape
	 */
	private function flag( array $flag ): array {
		$bucket = self::bucket( $flag['key'], $this->install_id );
		$reason = match ( true ) {
			! $flag['enabled'] => 'disabled',
			! $this->is_in( $flag['segment_id'] ) => 'outside_segment',
			$bucket > $flag['rollout_pct'] => 'outside_rollout',
			$flag['rollout_pct'] < 100 => 'in_rollout',
			null !== $flag['segment_id'] => 'in_segment',
			default => 'everyone',
		};
		$is_on = in_array( $reason, array( 'in_rollout', 'in_segment', 'everyone' ), true );

		return array(
			'key'         => $flag['key'],
			'value'       => $is_on ? $flag['value'] : $flag['off_value'],
			'in_rollout'  => $is_on,
			'reason'      => $reason,
			'bucket'      => $bucket,
			'rollout_pct' => $flag['rollout_pct'],
			'segment_id'  => $flag['segment_id'],
		);
	}

	/** @param AnnouncementShape $item */
	private function announcement( array $item ): string {
		$now = Time::iso( Time::sql() );

		return match ( true ) {
			! $item['active'] => 'inactive',
			null !== $item['starts_at'] && $item['starts_at'] > $now => 'scheduled',
			null !== $item['expires_at'] && $item['expires_at'] <= $now => 'expired',
			! $this->is_in( $item['segment_id'] ) => 'outside_segment',
			default => 'shown',
		};
	}

	private function is_in( ?int $segment_id ): bool {
		if ( null === $segment_id ) {
			return true;
		}
		$this->segment_ids ??= $this->segments->containing( $this->definitions['segments'], $this->install_id, $this->user_id, $this->facts );

		return in_array( $segment_id, $this->segment_ids, true );
	}
}
