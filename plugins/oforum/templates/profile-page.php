<?php
/**
 * A member, with their threads, their replies, or a tab that a feature or an add-on adds.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_titles = array_column( $args['threads'], 'title', 'id' );

OF_Template::part( 'top', $args );
?>
<header class="of-hero of-hero--profile">
	<?php OF_Template::avatar( $args['member'] ); ?>
	<div>
		<h1 class="of-title"><bdi><?php echo esc_textarea( $args['member']['name'] ); ?></bdi></h1>
		<p class="of-meta">
			<bdi>@<?php echo esc_html( rawurldecode( $args['member']['username'] ) ); ?></bdi>
			<?php OF_Template::label( $args['member'] ); ?>
			<span><?php esc_html_e( 'Joined', 'oforum' ); ?> <?php OF_Template::time( $args['joined_at'] ); ?></span>
		</p>
		<?php if ( '' !== $args['bio'] ) : ?>
			<p dir="auto"><?php echo esc_textarea( $args['bio'] ); ?></p>
		<?php endif; ?>
		<?php OF_Template::action( 'of_profile_header', $args['member'] ); ?>
	</div>
	<?php if ( $args['can_block'] ) : ?>
		<button
			type="button"
			class="of-button"
			data-of-action="<?php echo $args['member']['is_blocked'] ? 'unblock' : 'block'; ?>"
			data-id="<?php echo esc_attr( $args['member']['id'] ); ?>"
		>
			<?php echo esc_html( $args['member']['is_blocked'] ? __( 'Unblock', 'oforum' ) : __( 'Block', 'oforum' ) ); ?>
		</button>
	<?php endif; ?>
	<?php if ( $args['can_moderate'] ) : ?>
		<button type="button" class="of-button" data-of-action="moderate-member" data-id="<?php echo esc_attr( $args['member']['id'] ); ?>">
			<?php OF_Template::icon( 'shield' ); ?><?php esc_html_e( 'Moderate', 'oforum' ); ?>
		</button>
	<?php endif; ?>
</header>
<?php
if ( isset( $args['profile'] ) ) {
	OF_Template::part( 'profile-details', $args );
}
?>
<nav class="of-toolbar of-tabs" aria-label="<?php esc_attr_e( 'Profile', 'oforum' ); ?>">
	<?php foreach ( $args['tabs'] as $of_slug => $of_tab ) : ?>
		<a href="<?php echo esc_url( $of_tab['url'] ); ?>" <?php echo $of_slug === $args['tab'] ? 'aria-current="page"' : ''; ?>>
			<?php echo esc_html( $of_tab['label'] ); ?>
			<span><?php echo esc_html( isset( $args['totals'][ $of_slug ] ) ? number_format_i18n( $args['totals'][ $of_slug ] ) : '' ); ?></span>
		</a>
	<?php endforeach; ?>
</nav>
<?php if ( $args['tabs'][ $args['tab'] ]['is_add_on'] ) : ?>
	<?php OF_Template::part( 'add-on', $args ); ?>
<?php elseif ( 'threads' === $args['tab'] ) : ?>
	<?php OF_Template::part( 'threads', $args ); ?>
<?php elseif ( 'replies' !== $args['tab'] ) : ?>
	<?php OF_Template::part( 'mount', array( 'name' => $args['tab'] ) ); ?>
<?php else : ?>
	<?php foreach ( $args['replies'] as $of_reply ) : ?>
		<article class="of-result">
			<h2><a href="<?php echo esc_url( $of_reply['url'] ); ?>" dir="auto"><?php echo esc_textarea( $of_titles[ $of_reply['thread_id'] ] ); ?></a></h2>
			<p class="of-meta">
				<?php OF_Template::time( $of_reply['created_at'] ); ?> <?php OF_Template::part( 'status', array( 'post' => $of_reply ) ); ?>
			</p>
			<?php OF_Template::body( $of_reply ); ?>
		</article>
	<?php endforeach; ?>
	<?php if ( ! $args['replies'] ) : ?>
		<div class="of-empty"><?php OF_Template::icon( 'comment' ); ?><p><?php esc_html_e( 'No replies yet.', 'oforum' ); ?></p></div>
	<?php endif; ?>
	<?php OF_Template::part( 'paging', $args ); ?>
<?php endif; ?>
