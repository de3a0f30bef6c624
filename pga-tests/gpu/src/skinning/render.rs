//! Draws a rig with wgpu.

use bytemuck::{Pod, Zeroable};
use pga_gpu::Gpu;
use pga_runtime::pga3d::{Direction, Motor, Position};
use wgpu::{BufferUsages, RenderPass, Texture, TextureFormat, TextureUsages};

use crate::rig::{Rig, Vertex};

/// The width and the height of the picture.
pub const SIZE: [u32; 2] = [1024, 512];
/// The width of the target that holds a pixel for each vertex.
const COLUMNS: u32 = 2048;
const DEPTH: TextureFormat = TextureFormat::Depth32Float;

/// The instances of the vertex shader.
#[derive(Clone, Copy)]
pub enum Blend {
    Motors,
    Matrices,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Pose {
    motors: [Motor; 4],
    matrices: [[[f32; 4]; 4]; 4],
    view: [[f32; 4]; 4],
}

pub struct Renderer<'a> {
    gpu: &'a Gpu,
    rig: &'a Rig,
    module: wgpu::ShaderModule,
}

/// What one pass draws, and into what.
struct Pass<'a> {
    entry_points: [&'a str; 2],
    topology: wgpu::PrimitiveTopology,
    format: TextureFormat,
    size: [u32; 2],
    samples: u32,
}

impl<'a> Renderer<'a> {
    pub fn new(gpu: &'a Gpu, rig: &'a Rig, generated: &str) -> Result<Self, String> {
        let bytes = size_of_val(&*rig.vertices).max(size_of_val(&*rig.triangles));
        if bytes as u64 > gpu.device.limits().max_buffer_size {
            return Err("the mesh is too large for one buffer of the device".to_owned());
        }
        let module = gpu.module(generated, include_str!("skin.wgsl"));
        Ok(Self { gpu, rig, module })
    }

    /// The pixels of the mesh skinned by motors, on the left, and by matrices.
    pub fn picture(&self) -> Result<Vec<[u8; 4]>, String> {
        let indices = self.gpu.buffer(&self.rig.triangles, BufferUsages::INDEX);
        let pass = Pass {
            entry_points: ["surface", "shade"],
            topology: wgpu::PrimitiveTopology::TriangleList,
            format: TextureFormat::Rgba8UnormSrgb,
            size: SIZE,
            samples: 4,
        };
        self.pixels(&pass, |pass| {
            pass.set_index_buffer(indices.slice(..), wgpu::IndexFormat::Uint32);
            pass.draw_indexed(0..3 * self.rig.triangles.len() as u32, 0, 0..2);
        })
    }

    /// Where the vertex shader puts each vertex.
    pub fn positions(&self, blend: Blend) -> Result<Vec<Position>, String> {
        let (count, instance) = (self.rig.vertices.len(), blend as u32);
        let pass = Pass {
            entry_points: ["as_dot", "record"],
            topology: wgpu::PrimitiveTopology::PointList,
            format: TextureFormat::Rgba32Float,
            size: [COLUMNS, (count as u32).div_ceil(COLUMNS)],
            samples: 1,
        };
        let pixels = self.pixels(&pass, |pass| {
            pass.draw(0..count as u32, instance..instance + 1)
        })?;
        let position = |&[x, y, z, _]: &[f32; 4]| Position::new(x, y, z);
        Ok(pixels[..count].iter().map(position).collect())
    }

    fn pixels<X: Pod>(
        &self,
        pass: &Pass,
        draw: impl FnOnce(&mut RenderPass),
    ) -> Result<Vec<X>, String> {
        let (pipeline, [width, height]) = (self.pipeline(pass), pass.size);
        let uniforms = self.gpu.buffer(&[self.pose()], BufferUsages::UNIFORM);
        let bindings = self
            .gpu
            .bindings(&pipeline.get_bind_group_layout(0), &[&uniforms]);
        let vertices = self.gpu.buffer(&self.rig.vertices, BufferUsages::VERTEX);
        let targets = [
            (pass.format, 1),
            (pass.format, pass.samples),
            (DEPTH, pass.samples),
        ]
        .map(|(format, samples)| self.texture(pass.size, format, samples));
        let [result, sampled, depth] = targets
            .each_ref()
            .map(|x| x.create_view(&Default::default()));
        let is_sampled = pass.samples > 1;
        self.gpu
            .download((width * height) as usize, |encoder, buffer| {
                let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
                    color_attachments: &[Some(wgpu::RenderPassColorAttachment {
                        view: if is_sampled { &sampled } else { &result },
                        resolve_target: is_sampled.then_some(&result),
                        depth_slice: None,
                        ops: cleared(wgpu::Color::WHITE),
                    })],
                    depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
                        view: &depth,
                        depth_ops: Some(cleared(1.0)),
                        stencil_ops: None,
                    }),
                    ..Default::default()
                });
                pass.set_pipeline(&pipeline);
                pass.set_bind_group(0, &bindings, &[]);
                pass.set_vertex_buffer(0, vertices.slice(..));
                draw(&mut pass);
                drop(pass);
                let layout = wgpu::TexelCopyBufferLayout {
                    bytes_per_row: Some(width * size_of::<X>() as u32),
                    ..Default::default()
                };
                let (from, to) = (
                    targets[0].as_image_copy(),
                    wgpu::TexelCopyBufferInfo { buffer, layout },
                );
                encoder.copy_texture_to_buffer(from, to, targets[0].size());
            })
    }

    fn pose(&self) -> Pose {
        let turn = |axis, angle| Motor::rotation(Position::ORIGIN & axis, angle);
        // The bones only turn about the origin, so this keeps every pose in the picture.
        let radii = self
            .rig
            .vertices
            .iter()
            .map(|vertex| vertex.position.distance(Position::ORIGIN));
        let zoom = 1.15 / radii.fold(1.15, f32::max);
        let view = (turn(Direction::X, 0.2) * turn(Direction::Y, 1.0)).to_cols();
        Pose {
            motors: self.rig.bones,
            matrices: self.rig.bones.map(Motor::to_cols),
            view: view.map(|column| column.map(|entry| entry * zoom)),
        }
    }

    fn pipeline(&self, pass: &Pass) -> wgpu::RenderPipeline {
        let [columns, rows] = pass.size.map(f64::from);
        let compilation_options = wgpu::PipelineCompilationOptions {
            constants: &[("columns", columns), ("rows", rows)],
            ..Default::default()
        };
        self.gpu.device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            label: None,
            layout: None,
            vertex: wgpu::VertexState {
                module: &self.module,
                entry_point: Some(pass.entry_points[0]),
                compilation_options: compilation_options.clone(),
                buffers: &[Some(wgpu::VertexBufferLayout {
                    array_stride: size_of::<Vertex>() as u64,
                    step_mode: wgpu::VertexStepMode::Vertex,
                    attributes: &wgpu::vertex_attr_array![
                        0 => Float32x3, 1 => Float32x3, 2 => Float32x2, 3 => Uint16x4, 4 => Float32x4
                    ],
                })],
            },
            fragment: Some(wgpu::FragmentState {
                module: &self.module,
                entry_point: Some(pass.entry_points[1]),
                compilation_options,
                targets: &[Some(pass.format.into())],
            }),
            primitive: wgpu::PrimitiveState {
                topology: pass.topology,
                ..Default::default()
            },
            depth_stencil: Some(wgpu::DepthStencilState {
                format: DEPTH,
                depth_write_enabled: Some(true),
                depth_compare: Some(wgpu::CompareFunction::Less),
                stencil: Default::default(),
                bias: Default::default(),
            }),
            multisample: wgpu::MultisampleState {
                count: pass.samples,
                ..Default::default()
            },
            multiview_mask: None,
            cache: None,
        })
    }

    fn texture(
        &self,
        [width, height]: [u32; 2],
        format: TextureFormat,
        sample_count: u32,
    ) -> Texture {
        let mut usage = TextureUsages::RENDER_ATTACHMENT;
        usage.set(TextureUsages::COPY_SRC, sample_count == 1);
        self.gpu.device.create_texture(&wgpu::TextureDescriptor {
            label: None,
            size: wgpu::Extent3d {
                width,
                height,
                depth_or_array_layers: 1,
            },
            mip_level_count: 1,
            sample_count,
            dimension: wgpu::TextureDimension::D2,
            format,
            usage,
            view_formats: &[],
            texture_binding_view_dimension: None,
        })
    }
}

fn cleared<X>(value: X) -> wgpu::Operations<X> {
    wgpu::Operations {
        load: wgpu::LoadOp::Clear(value),
        store: wgpu::StoreOp::Store,
    }
}
