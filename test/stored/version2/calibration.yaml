format_version: 2
model: auto
trusted: true
accuracy:
  position: {mean: 0.0003883553601405836, rms: 0.0004714895265771253, max: 0.0014470478019423352}
  orientation: null
nominal_accuracy:
  position: {mean: 0.002113407755372863, rms: 0.0022734412899694124, max: 0.004818318661569819}
  orientation: null
urdf_accuracy:
  position: {mean: 0.0005606084407050112, rms: 0.0006512925002418163, max: 0.001968463510565023}
  orientation: null
sample_count: 1200
pose_count: 1200
iterations: 3
rank: 58
problems: []
warnings: []
advice: ['The arm gives way under load. If the payload changes in use, measure with two, in a `payload` column.', 'Before production, measure some fresh poses from your task and run `robocal validate` on
    them.']
eliminated: [joint_1.offset, joint_6.offset, joint_1.x, joint_1.y, joint_2.z, joint_3.x, joint_1.z, joint_2.y, joint_3.y, joint_4.x, joint_5.y, joint_6.x, joint_1.rx, joint_1.ry, joint_2.rz, joint_4.ry,
  joint_5.rx, joint_6.ry, tool0_joint.x, tool0_joint.y, tool0_joint.z, tool0_joint.rx, tool0_joint.ry, tool0_joint.rz]
undetermined: []
outliers: []
payloads: [0.0, 0.0]
joint_map_used: false
noise: [0.0002414519313701115]
gains: {compliance: 1.3078075928730885e-05, backlash: 3.067163010275959e-05, periodic: 7.362783131274146e-07, curve: 6.773528077706759e-05}
inputs: {sample_values_sha256: d8129f049be4ae6a99af13a6cbd70d382d2b95b1492555dd54a0df64d6267750, urdf_sha256: c968a429efce11dc0ffdaa9c3e5cf4c12c1f48006aa6e7fbb1b43113d5749773}
setup_accuracy: {}
instruments: [tracker, camera, distance, contact]
sensor_residuals:
  board position:
    unit: m
    nominal: {mean: 0.003553094350936022, rms: 0.0039066431845427305, max: 0.010404485906634979}
    calibrated: {mean: 0.0019980964012644665, rms: 0.0025831095818637127, max: 0.009499344137034389}
    noise: [0.00042314745403096665, 0.00205345583825869]
  board orientation:
    unit: rad
    nominal: {mean: 0.011421253946910325, rms: 0.013207630520124723, max: 0.03799887958286669}
    calibrated: {mean: 0.010854816918729441, rms: 0.012662968047613604, max: 0.0376995657441192}
    noise: [0.008625839484164389, 0.0012655080362256417]
  distance:
    unit: m
    nominal: {mean: 0.0010247030391936267, rms: 0.0013095746977138556, max: 0.0037425225081824587}
    calibrated: {mean: 0.00017307169692419363, rms: 0.00024071205431723015, max: 0.0010227292135660954}
    noise: [0.00021876719855376227]
  contact:
    unit: m
    nominal: {mean: 0.0015779473742352618, rms: 0.0017375434089861891, max: 0.005814858032244623}
    calibrated: {mean: 0.00018175204045841722, rms: 0.0002052783631687894, max: 0.0005058911134180539}
    noise: [0.0001147044608872837]
estimate: null
range:
  lower: [-2.94158832350643, -1.3989828068214, -2.3983618095975867, -3.1413844635184396, -2.0839993803528776, -3.1007421975622225]
  upper: [2.904585751917473, 1.8906588908019524, 1.1800281427364783, 3.11829206874551, 2.0978084964528647, 3.078760800517997]
  directions:
  - [0.0033867513172825448, 0.9710404587863086, -0.22747744784585966, -0.04430409539241592, 0.057929609345323874, 0.002067735399182924]
  - [-0.17360721639458057, 0.2322155888699089, 0.9465956451044124, 0.04205404615425368, -0.1321898116903476, -0.02550392632938686]
  - [0.26136174149926455, -0.01664640306542775, 0.18606174905250725, -0.06700973579466821, 0.944169812682932, -0.02910365976957041]
  - [0.9481347357631614, 0.041938225594225, 0.12377435666561871, -0.02169467591491911, -0.28826369331797536, -0.01987462847368871]
  - [0.050566437735784654, 0.030634017050544138, -0.013046534157044015, 0.8519786286967441, 0.06548339699232639, 0.5159251120878976]
  - [-0.004760527885124621, -0.013490262570228673, 0.04584122063076948, -0.5152087508216511, -0.018147911661446248, 0.8555258786619162]
  lower_along: [-1.6004913399515304, -3.3120322583764694, -3.1772259511342904, -3.773664043183084, -4.325446970982507, -4.208274143626402]
  upper_along: [2.208843462963966, 2.0271013290875466, 2.7433470720652173, 3.384765072122053, 4.27210076565698, 4.263849267819088]
  lower_rotation: [-0.9955098516965124, -0.9989738547048692, -0.9999524598064267, -0.999093823071691, -0.9999319773718348, -0.9907904368231539, -0.998886442217337, -0.9977020926408494, -0.999988786319623]
  upper_rotation: [0.9983334036134053, 0.9992945842550329, 0.9993761972486386, 0.9997470031666835, 0.9977279373094841, 0.9976745137327131, 0.9986962172333977, 0.9996464579179279, 0.999188038867083]
  excluded: []
nominal:
  name: industrial6
  down: [0.0, 0.0, -1.0]
  joints:
  - name: joint_1
    kind: revolute
    parent: base_link
    child: link_1
    origin:
      xyz: [0.0, 0.0, 0.45]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
    axis: [0.0, 0.0, 1.0]
    lower: -2.96
    upper: 2.96
    velocity: 3.0
    mass: 30.0
    centre_of_mass: [0.075, 0.0, 0.0]
    mimic: null
  - name: joint_2
    kind: revolute
    parent: link_1
    child: link_2
    origin:
      xyz: [0.15, 0.0, 0.0]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
    axis: [0.0, 1.0, 0.0]
    lower: -1.4
    upper: 1.9
    velocity: 3.0
    mass: 18.0
    centre_of_mass: [0.0, 0.0, 0.3]
    mimic: null
  - name: joint_3
    kind: revolute
    parent: link_2
    child: link_3
    origin:
      xyz: [0.0, 0.0, 0.6]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
    axis: [0.0, 1.0, 0.0]
    lower: -2.4
    upper: 1.2
    velocity: 3.0
    mass: 12.0
    centre_of_mass: [0.10000000000000002, 0.0, 0.06]
    mimic: null
  - name: joint_4
    kind: revolute
    parent: link_3
    child: link_4
    origin:
      xyz: [0.2, 0.0, 0.12]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
    axis: [1.0, 0.0, 0.0]
    lower: -3.3
    upper: 3.3
    velocity: 5.0
    mass: 7.0
    centre_of_mass: [0.25, 0.0, 0.0]
    mimic: null
  - name: joint_5
    kind: revolute
    parent: link_4
    child: link_5
    origin:
      xyz: [0.5, 0.0, 0.0]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
    axis: [0.0, 1.0, 0.0]
    lower: -2.1
    upper: 2.1
    velocity: 5.0
    mass: 2.0
    centre_of_mass: [0.035, 0.0, 0.0]
    mimic: null
  - name: joint_6
    kind: revolute
    parent: link_5
    child: link_6
    origin:
      xyz: [0.07, 0.0, 0.0]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
    axis: [1.0, 0.0, 0.0]
    lower: -6.28
    upper: 6.28
    velocity: 7.0
    mass: 0.5
    centre_of_mass: [0.015, 0.0, 0.0]
    mimic: null
  - name: tool0_joint
    kind: fixed
    parent: link_6
    child: tool0
    origin:
      xyz: [0.03, 0.0, 0.0]
      quaternion_xyzw: [0.0, 0.7071067811865475, 0.0, 0.7071067811865477]
    axis: [0.0, 0.0, 1.0]
    lower: -.inf
    upper: .inf
    velocity: .inf
    mass: 0.0
    centre_of_mass: [0.0, 0.0, 0.0]
    mimic: null
calibrated:
  setups:
    '':
      xyz: [-1.563758588668688, 2.257130996999063, -2.6499824206369422]
      quaternion_xyzw: [-0.8170732165393999, 0.2503694199045969, 0.27214082549638663, 0.4423187577853101]
    camera:
      xyz: [-0.6521559519802729, 0.279837245940508, 0.3053840905557602]
      quaternion_xyzw: [0.9999911412055852, 0.003124356409859202, -0.0024510385244199146, 0.0013958214525606294]
    distance:
      xyz: [0.0, 0.0, 0.0]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
    contact:
      xyz: [0.0, 0.0, 0.0]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
  targets:
    '':
      xyz: [0.048521314160197046, 0.07436870409960507, 0.0727888082667797]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
    camera:
      xyz: [0.04284857268016717, 0.00230720563121413, 0.094205685064219]
      quaternion_xyzw: [0.0040929239594203306, -0.0029534933370656837, -0.004237070015107227, 0.9999782858083756]
    distance:
      xyz: [0.04369909860644308, -0.0026845567960375734, 0.09260221076853976]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
    contact:
      xyz: [0.019507798130118204, 0.0008024904746733207, 0.09926835100072606]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
  frame_parameters:
  - {name: setup.x, value: 0.0, sigma: 2.0703734116837762e-05, unit: m, nominal: 0.0, prior: 1.0, of: setup, label: '', component: x}
  - {name: setup.y, value: 0.0, sigma: 2.071727855745989e-05, unit: m, nominal: 0.0, prior: 1.0, of: setup, label: '', component: y}
  - {name: setup.z, value: 0.0, sigma: 2.6773815451312207e-05, unit: m, nominal: 0.0, prior: 1.0, of: setup, label: '', component: z}
  - {name: setup.rx, value: 0.0, sigma: 1.6066330053112897e-05, unit: rad, nominal: 0.0, prior: 1.0, of: setup, label: '', component: rx}
  - {name: setup.ry, value: 0.0, sigma: 1.6099011191794917e-05, unit: rad, nominal: 0.0, prior: 1.0, of: setup, label: '', component: ry}
  - {name: setup.rz, value: 0.0, sigma: 0.00021789998605530633, unit: rad, nominal: 0.0, prior: 1.0, of: setup, label: '', component: rz}
  - {name: 'setup:camera.x', value: 0.0, sigma: 9.437424642109845e-05, unit: m, nominal: 0.0, prior: 1.0, of: setup, label: camera, component: x}
  - {name: 'setup:camera.y', value: 0.0, sigma: 0.00013070533292591186, unit: m, nominal: 0.0, prior: 1.0, of: setup, label: camera, component: y}
  - {name: 'setup:camera.z', value: 0.0, sigma: 0.0001415137260159424, unit: m, nominal: 0.0, prior: 1.0, of: setup, label: camera, component: z}
  - {name: 'setup:camera.rx', value: 0.0, sigma: 0.00015768130861041593, unit: rad, nominal: 0.0, prior: 1.0, of: setup, label: camera, component: rx}
  - {name: 'setup:camera.ry', value: 0.0, sigma: 0.00016742434172864742, unit: rad, nominal: 0.0, prior: 1.0, of: setup, label: camera, component: ry}
  - {name: 'setup:camera.rz', value: 0.0, sigma: 0.000277543437442779, unit: rad, nominal: 0.0, prior: 1.0, of: setup, label: camera, component: rz}
  - {name: target.x, value: 0.048521314160197046, sigma: 1.4702879986990172e-05, unit: m, nominal: 0.0, prior: 1.0, of: target, label: '', component: x}
  - {name: target.y, value: 0.07436870409960507, sigma: 1.4790376569979659e-05, unit: m, nominal: 0.0, prior: 1.0, of: target, label: '', component: y}
  - {name: target.z, value: 0.0727888082667797, sigma: 1.641536207256877e-05, unit: m, nominal: 0.0, prior: 1.0, of: target, label: '', component: z}
  - {name: 'target:camera.x', value: 0.04284857268016717, sigma: 7.095423955660982e-05, unit: m, nominal: 0.0, prior: 1.0, of: target, label: camera, component: x}
  - {name: 'target:camera.y', value: 0.00230720563121413, sigma: 7.065297515291693e-05, unit: m, nominal: 0.0, prior: 1.0, of: target, label: camera, component: y}
  - {name: 'target:camera.z', value: 0.094205685064219, sigma: 0.0002473543226893671, unit: m, nominal: 0.0, prior: 1.0, of: target, label: camera, component: z}
  - {name: 'target:camera.rx', value: 0.0, sigma: 0.00010120429402979898, unit: rad, nominal: 0.0, prior: 1.0, of: target, label: camera, component: rx}
  - {name: 'target:camera.ry', value: 0.0, sigma: 9.981964416721447e-05, unit: rad, nominal: 0.0, prior: 1.0, of: target, label: camera, component: ry}
  - {name: 'target:camera.rz', value: 0.0, sigma: 0.0001308292295375566, unit: rad, nominal: 0.0, prior: 1.0, of: target, label: camera, component: rz}
  - {name: 'target:distance.x', value: 0.04369909860644308, sigma: 2.1394083829436193e-05, unit: m, nominal: 0.0, prior: 0.2, of: target, label: distance, component: x}
  - {name: 'target:distance.y', value: -0.0026845567960375734, sigma: 2.145213515094254e-05, unit: m, nominal: 0.0, prior: 0.2, of: target, label: distance, component: y}
  - {name: 'target:distance.z', value: 0.09260221076853976, sigma: 5.167515057494357e-05, unit: m, nominal: 0.0, prior: 0.2, of: target, label: distance, component: z}
  - {name: 'target:contact.x', value: 0.019507798130118204, sigma: 6.996014549709636e-06, unit: m, nominal: 0.0, prior: 0.1, of: target, label: contact, component: x}
  - {name: 'target:contact.y', value: 0.0008024904746733207, sigma: 6.8621348181543495e-06, unit: m, nominal: 0.0, prior: 0.1, of: target, label: contact, component: y}
  - {name: 'target:contact.z', value: 0.09926835100072606, sigma: 3.5137422527850957e-05, unit: m, nominal: 0.0, prior: 0.1, of: target, label: contact, component: z}
  geometry:
  - {name: joint_2.offset, value: -0.0014019103707932844, sigma: 3.836083052363055e-05, unit: rad, nominal: 0.0, prior: 0.003}
  - {name: joint_3.offset, value: 0.000441581136912708, sigma: 4.017148240311878e-05, unit: rad, nominal: 0.0, prior: 0.003}
  - {name: joint_4.offset, value: 7.937970540760833e-06, sigma: 3.809276891968688e-05, unit: rad, nominal: 0.0, prior: 0.003}
  - {name: joint_5.offset, value: -0.0004137739049860765, sigma: 5.769085624785798e-05, unit: rad, nominal: 0.0, prior: 0.003}
  - {name: joint_2.x, value: -0.0007421678025422794, sigma: 1.6672443950444165e-05, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_3.z, value: 4.56587811767288e-05, sigma: 2.2978999237067563e-05, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_4.y, value: -0.0011938741304362156, sigma: 2.2640860959888435e-05, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_4.z, value: -0.0006290454209545479, sigma: 2.7481694635286855e-05, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_5.x, value: 0.0003600508165224385, sigma: 2.4184977161837967e-05, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_5.z, value: -0.0007249945699278547, sigma: 9.31851478973305e-06, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_6.y, value: -0.0012197751841974917, sigma: 1.246681243996095e-05, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_6.z, value: -0.00025675268250862385, sigma: 1.74174620045053e-05, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_2.rx, value: -0.0013177859932816266, sigma: 2.0920299147367423e-05, unit: rad, nominal: 0.0, prior: 0.002}
  - {name: joint_3.rx, value: -0.0007958586908802734, sigma: 2.509730100814708e-05, unit: rad, nominal: 0.0, prior: 0.002}
  - {name: joint_3.rz, value: 0.0004027411460238034, sigma: 2.840668719786776e-05, unit: rad, nominal: 0.0, prior: 0.002}
  - {name: joint_4.rz, value: -0.0003424881662031441, sigma: 3.82746202579689e-05, unit: rad, nominal: 0.0, prior: 0.002}
  - {name: joint_5.rz, value: 0.0009817324010719226, sigma: 4.378740868453756e-05, unit: rad, nominal: 0.0, prior: 0.002}
  - {name: joint_6.rz, value: 0.0006647024966131046, sigma: 4.628110181512465e-05, unit: rad, nominal: 0.0, prior: 0.002}
  factors:
  - link: 1
    parameter: 4
    twist: [1.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  - link: 2
    parameter: 5
    twist: [0.0, 0.0, 1.0, 0.0, 0.0, 0.0]
  - link: 3
    parameter: 6
    twist: [0.0, 1.0, 0.0, 0.0, 0.0, 0.0]
  - link: 3
    parameter: 7
    twist: [0.0, 0.0, 1.0, 0.0, 0.0, 0.0]
  - link: 4
    parameter: 8
    twist: [1.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  - link: 4
    parameter: 9
    twist: [0.0, 0.0, 1.0, 0.0, 0.0, 0.0]
  - link: 5
    parameter: 10
    twist: [0.0, 1.0, 0.0, 0.0, 0.0, 0.0]
  - link: 5
    parameter: 11
    twist: [0.0, 0.0, 1.0, 0.0, 0.0, 0.0]
  - link: 1
    parameter: 0
    twist: [0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
  - link: 2
    parameter: 1
    twist: [0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
  - link: 3
    parameter: 2
    twist: [0.0, 0.0, 0.0, 1.0, 0.0, 0.0]
  - link: 4
    parameter: 3
    twist: [0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
  - link: 1
    parameter: 12
    twist: [0.0, 0.0, 0.0, 1.0, 0.0, 0.0]
  - link: 2
    parameter: 13
    twist: [0.0, 0.0, 0.0, 1.0, 0.0, 0.0]
  - link: 2
    parameter: 14
    twist: [0.0, 0.0, 0.0, 0.0, 0.0, 1.0]
  - link: 3
    parameter: 15
    twist: [0.0, 0.0, 0.0, 0.0, 0.0, 1.0]
  - link: 4
    parameter: 16
    twist: [0.0, 0.0, 0.0, 0.0, 0.0, 1.0]
  - link: 5
    parameter: 17
    twist: [0.0, 0.0, 0.0, 0.0, 0.0, 1.0]
  constants:
  - {name: camera.scale, value: -2.8812945824515667e-05, sigma: 0.00022349712701773725, unit: m/m, nominal: 0.0, prior: 0.01}
  - {name: camera.depth_scale, value: 0.00011899797452757092, sigma: 0.0003529519222118812, unit: m/m, nominal: 0.0, prior: 0.002}
  - {name: anchor.x, value: -0.000795015866996369, sigma: 0.00013393732886196003, unit: m, nominal: 1.159603316410994, prior: 1.0}
  - {name: anchor.y, value: -0.0015805261331034977, sigma: 0.0002568822575782546, unit: m, nominal: 0.5143557278768065, prior: 1.0}
  - {name: anchor.z, value: 0.0004518991483984953, sigma: 4.390582455718935e-05, unit: m, nominal: 0.2893021515887302, prior: 1.0}
  - {name: anchor.zero, value: 0.0016510627441862118, sigma: 6.670143473949188e-05, unit: m, nominal: -0.10539271137166158, prior: 1.0}
  - {name: distance.scale, value: 6.035598605252039e-05, sigma: 3.380177598480617e-05, unit: m/m, nominal: 0.0, prior: 0.00015}
  - {name: 'contact:socket_1.x', value: -0.00021967125482540893, sigma: 7.976657091898702e-05, unit: m, nominal: 0.7961984431217266, prior: 1.0}
  - {name: 'contact:socket_1.y', value: -0.0019468421393782419, sigma: 0.00017515062539709818, unit: m, nominal: 0.3517851145549423, prior: 1.0}
  - {name: 'contact:socket_1.z', value: 7.726326873508365e-06, sigma: 4.0728185569659466e-05, unit: m, nominal: 0.07070089636959767, prior: 1.0}
  - {name: 'contact:socket_2.x', value: 0.0010362239079621837, sigma: 0.0001331380164503509, unit: m, nominal: 0.38127311652815926, prior: 1.0}
  - {name: 'contact:socket_2.y', value: -0.002025661905848896, sigma: 8.546972575379187e-05, unit: m, nominal: 0.599850039982563, prior: 1.0}
  - {name: 'contact:socket_2.z', value: -9.350199271684603e-06, sigma: 4.216860886752892e-05, unit: m, nominal: 0.07154727893471441, prior: 1.0}
  - {name: 'contact:socket_3.x', value: -0.0016763789568858465, sigma: 3.661206436664104e-05, unit: m, nominal: 0.7019548201293074, prior: 1.0}
  - {name: 'contact:socket_3.y', value: -0.0020430064020183886, sigma: 0.0001542730404076499, unit: m, nominal: -0.11723666344079425, prior: 1.0}
  - {name: 'contact:socket_3.z', value: -1.431716086608223e-05, sigma: 4.2216921795805604e-05, unit: m, nominal: 0.07365094330488198, prior: 1.0}
  settings: {camera.on_hand: 1.0}
  carrier: null
  effects:
  - kind: compliance
    features:
      form: loads
      channel: [5, 11, 17, 23, 29, 35]
      point: [-1, -1, -1, -1, -1, -1]
      carried: [0, 0, 0, 0, 0, 0]
      down: [0.0, 0.0, -1.0]
      payload: 0.0
    parameters:
    - {name: joint_2.compliance, value: 2.034721215461757e-06, sigma: 4.3296795598674784e-07, unit: rad/Nm, nominal: 0.0, prior: 1.3687240278046522e-06, channel: 11, feature: 1}
    - {name: joint_3.compliance, value: 4.564295426605182e-06, sigma: 7.707899766613281e-07, unit: rad/Nm, nominal: 0.0, prior: 4.49617931509292e-06, channel: 17, feature: 2}
    - {name: joint_4.compliance, value: 0.0006039986311813247, sigma: 0.00013924916523943683, unit: rad/Nm, nominal: 0.0, prior: 0.00050190693617483, channel: 23, feature: 3}
    - {name: joint_5.compliance, value: 0.0003512735721463925, sigma: 9.632584880028265e-05, unit: rad/Nm, nominal: 0.0, prior: 0.0002503158821082688, channel: 29, feature: 4}
  - kind: backlash
    features: {form: lag}
    parameters:
    - {name: joint_1.backlash, value: 0.0002219487372083139, sigma: 1.753516996873228e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 0}
    - {name: joint_2.backlash, value: 0.0003636214181688777, sigma: 1.653569816995779e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 11, feature: 1}
    - {name: joint_3.backlash, value: 0.0003031532305054505, sigma: 1.6595007977399645e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 17, feature: 2}
    - {name: joint_4.backlash, value: 0.000517398472599539, sigma: 5.3197274701320175e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 23, feature: 3}
    - {name: joint_5.backlash, value: 0.00021133309374240814, sigma: 4.747863940780048e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 29, feature: 4}
    - {name: joint_6.backlash, value: 0.00032190921420332326, sigma: 0.00011174578122174224, unit: rad, nominal: 0.0, prior: 0.0002, channel: 35, feature: 5}
  - kind: periodic
    features:
      form: harmonics
      joint: [0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5]
      order: [1.0, 2.0, 1.0, 2.0, 1.0, 2.0, 1.0, 2.0, 1.0, 2.0, 1.0, 2.0]
      lower: [-2.94158832350643, -2.94158832350643, -1.3989828068214, -1.3989828068214, -2.3983618095975867, -2.3983618095975867, -1003.1413844635184, -1003.1413844635184, -2.0839993803528776, -2.0839993803528776,
        -1003.1007421975622, -1003.1007421975622]
      upper: [2.904585751917473, 2.904585751917473, 1.8906588908019524, 1.8906588908019524, 1.1800281427364783, 1.1800281427364783, 1003.1182920687455, 1003.1182920687455, 2.0978084964528647, 2.0978084964528647,
        1003.078760800518, 1003.078760800518]
      mean: [0.10176647454500198, 0.30963242053985596, 0.16532380878925323, 0.14534509181976318, 0.18246357142925262, 0.6856012940406799, 0.1934019923210144, 0.11759606748819351, 0.01088436134159565, 0.5511795878410339,
        0.3756595253944397, 0.12311583012342453, -0.0032578594982624054, 0.026842724531888962, 0.037236571311950684, 0.18669630587100983, 0.018327051773667336, 0.264862984418869, 0.008146747946739197, -0.28822803497314453,
        -0.011845775879919529, -0.028375428169965744, 0.023627405986189842, 0.038265954703092575]
    parameters:
    - {name: joint_1.periodic.sin1, value: 7.171041210128767e-06, sigma: 0.00012821737707552827, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 0}
    - {name: joint_1.periodic.cos1, value: -4.6570622584905345e-05, sigma: 0.00012857538217029164, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 1}
    - {name: joint_1.periodic.sin2, value: -4.083210290780713e-05, sigma: 0.00012642982552438592, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 2}
    - {name: joint_1.periodic.cos2, value: -2.8604154638965755e-05, sigma: 0.00012676340912170543, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 3}
    - {name: joint_2.periodic.sin1, value: -0.0001264835161655549, sigma: 8.58679700605961e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 11, feature: 4}
    - {name: joint_2.periodic.cos1, value: 6.905421225085111e-05, sigma: 8.060454279896202e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 11, feature: 5}
    - {name: joint_2.periodic.sin2, value: 5.5610291553754614e-05, sigma: 2.882869516075167e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 11, feature: 6}
    - {name: joint_2.periodic.cos2, value: -0.00012039280788459044, sigma: 3.6875696500493926e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 11, feature: 7}
    - {name: joint_3.periodic.sin1, value: 9.442671025591002e-06, sigma: 5.066900967786531e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 17, feature: 8}
    - {name: joint_3.periodic.cos1, value: -0.00013917722076174822, sigma: 6.797210818382487e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 17, feature: 9}
    - {name: joint_3.periodic.sin2, value: -4.92117832377277e-05, sigma: 3.951192615836234e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 17, feature: 10}
    - {name: joint_3.periodic.cos2, value: 3.391741807996227e-05, sigma: 2.937027288594476e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 17, feature: 11}
    - {name: joint_4.periodic.sin1, value: -0.00013353017758302658, sigma: 5.1553735373283594e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 23, feature: 12}
    - {name: joint_4.periodic.cos1, value: -0.00012573964432288341, sigma: 3.2076873489085386e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 23, feature: 13}
    - {name: joint_4.periodic.sin2, value: -0.00013606832918751832, sigma: 6.327853977298046e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 23, feature: 14}
    - {name: joint_4.periodic.cos2, value: -0.00014659447538670502, sigma: 4.997237874579151e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 23, feature: 15}
    - {name: joint_5.periodic.sin1, value: -9.493067609536124e-05, sigma: 7.989592976512011e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 29, feature: 16}
    - {name: joint_5.periodic.cos1, value: -0.000503514381746023, sigma: 7.45752971894337e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 29, feature: 17}
    - {name: joint_5.periodic.sin2, value: -0.0001949080406405989, sigma: 4.8063523724852444e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 29, feature: 18}
    - {name: joint_5.periodic.cos2, value: 0.00039633027750356057, sigma: 5.459962812313497e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 29, feature: 19}
    - {name: joint_6.periodic.sin1, value: -9.25373450767252e-05, sigma: 7.487050990043259e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 35, feature: 20}
    - {name: joint_6.periodic.cos1, value: 0.00013796921552162701, sigma: 6.637187842760491e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 35, feature: 21}
    - {name: joint_6.periodic.sin2, value: -3.1345956838611665e-05, sigma: 7.398341264469092e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 35, feature: 22}
    - {name: joint_6.periodic.cos2, value: 9.028372578361015e-05, sigma: 6.383204917854765e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 35, feature: 23}
  - kind: curve
    features:
      form: splines
      joint: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      knots: [16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64,
        64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128,
        128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128, 128]
      knot: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 35, 37, 39, 41, 43, 45,
        47, 49, 51, 53, 55, 57, 59, 61, 63, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 59, 69, 71, 73, 75, 77, 79, 81, 83, 85, 87, 89,
        91, 93, 95, 97, 99, 101, 103, 105, 107, 109, 111, 113, 115, 117, 119, 121, 123, 125, 127]
    parameters:
    - {name: joint_1.curve.0/16, value: 0.0002481934519885298, sigma: 0.00024860604628024755, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 0}
    - {name: joint_1.curve.1/16, value: -0.0005210772375195574, sigma: 0.00022043825883058646, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 1}
    - {name: joint_1.curve.2/16, value: 0.00019211840663314617, sigma: 0.00028706356312984614, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 2}
    - {name: joint_1.curve.3/16, value: -0.0009488945137454774, sigma: 0.00026474730915100007, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 3}
    - {name: joint_1.curve.4/16, value: 0.0008514612586655272, sigma: 0.00029547227985059763, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 4}
    - {name: joint_1.curve.5/16, value: -0.00013638960790592685, sigma: 0.00030596484123688423, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 5}
    - {name: joint_1.curve.6/16, value: 0.00032470450541932574, sigma: 0.0003556471001795956, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 6}
    - {name: joint_1.curve.7/16, value: 0.0003260652455909057, sigma: 0.000321830827074646, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 7}
    - {name: joint_1.curve.8/16, value: -0.00012454889535737655, sigma: 0.00045541401373849874, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 8}
    - {name: joint_1.curve.9/16, value: -0.0002739303786856294, sigma: 0.0002855146316549386, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 9}
    - {name: joint_1.curve.10/16, value: -0.00016184018760869584, sigma: 0.00029253425988086916, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 10}
    - {name: joint_1.curve.11/16, value: 0.0006198930391390097, sigma: 0.000299509279989138, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 11}
    - {name: joint_1.curve.12/16, value: 0.00017084458822857454, sigma: 0.0002872137882562089, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 12}
    - {name: joint_1.curve.13/16, value: -0.0004305764184930143, sigma: 0.0003226000185510561, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 13}
    - {name: joint_1.curve.14/16, value: -0.00023746194671455325, sigma: 0.0002953188425642481, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 14}
    - {name: joint_1.curve.15/16, value: 0.00010143580550753877, sigma: 0.00027174396525000353, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 15}
    - {name: joint_1.curve.1/32, value: -0.00011085468730162193, sigma: 0.0002469860272753464, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 16}
    - {name: joint_1.curve.3/32, value: -0.0004907208478399902, sigma: 0.00023037993252027957, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 17}
    - {name: joint_1.curve.5/32, value: 0.0009475153614629635, sigma: 0.00018608240411654826, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 18}
    - {name: joint_1.curve.7/32, value: 0.00018874264864217403, sigma: 0.00032870065963038706, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 19}
    - {name: joint_1.curve.9/32, value: -0.0005766112435217653, sigma: 0.00028388457519265835, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 20}
    - {name: joint_1.curve.11/32, value: -0.000769359777939548, sigma: 0.000342818615406839, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 21}
    - {name: joint_1.curve.13/32, value: -0.001018540088664685, sigma: 0.00028896186434521385, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 22}
    - {name: joint_1.curve.15/32, value: -0.0005400144509917782, sigma: 0.00041456214101288376, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 23}
    - {name: joint_1.curve.17/32, value: 0.0001898233121219432, sigma: 0.00037687910916869995, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 24}
    - {name: joint_1.curve.19/32, value: 0.0005051589300926071, sigma: 0.00025185762303803, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 25}
    - {name: joint_1.curve.21/32, value: -0.0011045318398363226, sigma: 0.0003435338016797718, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 26}
    - {name: joint_1.curve.23/32, value: -0.00031366062420001644, sigma: 0.0002993347830319385, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 27}
    - {name: joint_1.curve.25/32, value: 0.0005060759713206691, sigma: 0.0002787528770443344, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 28}
    - {name: joint_1.curve.27/32, value: -0.00012230719947602787, sigma: 0.00026375757221937013, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 29}
    - {name: joint_1.curve.29/32, value: 0.0003514391971872825, sigma: 0.0002514319447476072, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 30}
    - {name: joint_1.curve.31/32, value: -0.0003839862952500998, sigma: 0.00017215049747416265, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 31}
    - {name: joint_1.curve.1/64, value: -4.088651614389755e-05, sigma: 0.00021378617568811704, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 32}
    - {name: joint_1.curve.3/64, value: 0.00043968342911303776, sigma: 0.0001508949977567159, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 33}
    - {name: joint_1.curve.5/64, value: 0.0014705121144884328, sigma: 0.00010600926419366116, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 34}
    - {name: joint_1.curve.7/64, value: 0.000309754813307796, sigma: 0.00021979979776100145, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 35}
    - {name: joint_1.curve.9/64, value: -0.0004884618831083325, sigma: 0.00012913884327515787, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 36}
    - {name: joint_1.curve.11/64, value: -0.00012132891336310564, sigma: 0.00010353766097238472, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 37}
    - {name: joint_1.curve.13/64, value: 7.797330911386667e-05, sigma: 0.00024918483468491456, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 38}
    - {name: joint_1.curve.15/64, value: -0.0005653086201434772, sigma: 0.00029165840824633954, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 39}
    - {name: joint_1.curve.17/64, value: -7.248123670004246e-05, sigma: 0.00023371759611977064, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 40}
    - {name: joint_1.curve.19/64, value: -0.0005193457526064564, sigma: 0.00024124467143914937, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 41}
    - {name: joint_1.curve.21/64, value: -0.0002431626606778535, sigma: 0.0002562897183462268, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 42}
    - {name: joint_1.curve.23/64, value: 0.00025756173571517293, sigma: 0.00030853726212713066, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 43}
    - {name: joint_1.curve.25/64, value: 8.189167549761724e-05, sigma: 0.0002648679339596605, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 44}
    - {name: joint_1.curve.27/64, value: 0.00047520496658467315, sigma: 0.0002339776422864966, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 45}
    - {name: joint_1.curve.29/64, value: -1.7233696695238897e-05, sigma: 0.00030576724719461154, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 46}
    - {name: joint_1.curve.35/64, value: 0.000181609483967804, sigma: 0.0003348274756541277, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 47}
    - {name: joint_1.curve.37/64, value: -0.0001359778497119186, sigma: 0.00017111534924489684, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 48}
    - {name: joint_1.curve.39/64, value: -0.0007342087252446652, sigma: 0.00021408834897332317, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 49}
    - {name: joint_1.curve.41/64, value: 0.0006482745648847454, sigma: 0.00027966351726549, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 50}
    - {name: joint_1.curve.43/64, value: -0.0002056367261485059, sigma: 0.0002596313211731849, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 51}
    - {name: joint_1.curve.45/64, value: -0.0002261678109416429, sigma: 0.00031798490862499886, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 52}
    - {name: joint_1.curve.47/64, value: -0.00022661978468489668, sigma: 0.0002599097518164477, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 53}
    - {name: joint_1.curve.49/64, value: -0.0003767846473660714, sigma: 0.0002459599552807781, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 54}
    - {name: joint_1.curve.51/64, value: -0.0006143010977186998, sigma: 0.0002674589324439059, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 55}
    - {name: joint_1.curve.53/64, value: 0.0007041103230383823, sigma: 0.00022214120871904218, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 56}
    - {name: joint_1.curve.55/64, value: 0.0011124987299025873, sigma: 0.00022388532358916737, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 57}
    - {name: joint_1.curve.57/64, value: -0.0002504349363636312, sigma: 0.00023999939377507832, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 58}
    - {name: joint_1.curve.59/64, value: -0.0003336755772777992, sigma: 0.0002047095716530207, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 59}
    - {name: joint_1.curve.61/64, value: -0.0006705706858541767, sigma: 0.00012332970536557371, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 60}
    - {name: joint_1.curve.63/64, value: 6.968094013255472e-05, sigma: 0.00010249922005129874, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 61}
    - {name: joint_1.curve.1/128, value: 9.663107295061956e-05, sigma: 0.00011900001008170796, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 62}
    - {name: joint_1.curve.3/128, value: -0.0001611272650703, sigma: 0.0001343112584873647, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 63}
    - {name: joint_1.curve.5/128, value: 0.00013191145483435588, sigma: 0.0001204915005352328, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 64}
    - {name: joint_1.curve.7/128, value: -0.00014030160722977743, sigma: 8.814392747817368e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 65}
    - {name: joint_1.curve.9/128, value: 6.244694840921839e-05, sigma: 7.317441345190338e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 66}
    - {name: joint_1.curve.11/128, value: 4.6071507715223365e-05, sigma: 0.00010007038144354801, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 67}
    - {name: joint_1.curve.13/128, value: -0.0001312007487966814, sigma: 0.00012425305169986567, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 68}
    - {name: joint_1.curve.15/128, value: 0.0001962553810939273, sigma: 0.00012928516035134107, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 69}
    - {name: joint_1.curve.17/128, value: -6.357802742599089e-05, sigma: 0.00010565299459961012, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 70}
    - {name: joint_1.curve.19/128, value: 0.0001415598155436842, sigma: 9.541541539655122e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 71}
    - {name: joint_1.curve.21/128, value: -2.2687978107598257e-05, sigma: 7.933376318935997e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 72}
    - {name: joint_1.curve.23/128, value: 1.3510800567652007e-05, sigma: 0.0001011543678785909, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 73}
    - {name: joint_1.curve.25/128, value: -0.00022293362103059905, sigma: 0.00012407055530320134, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 74}
    - {name: joint_1.curve.29/128, value: -0.00010214097676225106, sigma: 0.00013950844515789893, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 76}
    - {name: joint_1.curve.31/128, value: 5.4778893690809795e-05, sigma: 0.00013780037455232567, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 77}
    - {name: joint_1.curve.33/128, value: 0.00012483381766095926, sigma: 0.00013709321925198394, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 78}
    - {name: joint_1.curve.35/128, value: -0.00010351248237528112, sigma: 0.00013212300699139522, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 79}
    - {name: joint_1.curve.37/128, value: 2.5033079298601796e-05, sigma: 0.00013986385848547837, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 80}
    - {name: joint_1.curve.39/128, value: -3.783834374747015e-05, sigma: 0.000137576826437441, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 81}
    - {name: joint_1.curve.41/128, value: 7.939505562908072e-05, sigma: 0.00014070966353389735, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 82}
    - {name: joint_1.curve.43/128, value: -6.448798302098825e-05, sigma: 0.00014952075561691896, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 83}
    - {name: joint_1.curve.47/128, value: 2.5888360024903915e-05, sigma: 0.0001397636624401558, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 85}
    - {name: joint_1.curve.49/128, value: 0.0001715792431074889, sigma: 0.00014219313513466527, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 86}
    - {name: joint_1.curve.51/128, value: -0.00016252227595869281, sigma: 0.00013714031433278105, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 87}
    - {name: joint_1.curve.53/128, value: 1.8061201952503594e-05, sigma: 0.00013682594492369225, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 88}
    - {name: joint_1.curve.55/128, value: 4.8418266984310255e-06, sigma: 0.00013949649552408535, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 89}
    - {name: joint_1.curve.57/128, value: 5.514448315278935e-05, sigma: 0.0001324589822576902, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 90}
    - {name: joint_1.curve.59/128, value: -7.648221690623857e-05, sigma: 0.00014977452146953493, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 91}
    - {name: joint_1.curve.69/128, value: 3.1983693531237093e-05, sigma: 0.0001461083211600126, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 92}
    - {name: joint_1.curve.71/128, value: 4.55226979648297e-05, sigma: 0.00014249872001891942, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 93}
    - {name: joint_1.curve.73/128, value: -0.00017451087415885737, sigma: 0.00011305256699324184, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 94}
    - {name: joint_1.curve.75/128, value: 4.99272674939749e-05, sigma: 0.00012984665839129133, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 95}
    - {name: joint_1.curve.77/128, value: 9.861078639543697e-06, sigma: 0.0001369083715678646, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 96}
    - {name: joint_1.curve.79/128, value: -3.008213594671093e-05, sigma: 0.0001318163515458232, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 97}
    - {name: joint_1.curve.81/128, value: 2.8376383150946816e-05, sigma: 0.00013306508776187215, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 98}
    - {name: joint_1.curve.83/128, value: -8.527038142499477e-06, sigma: 0.00014597907957156076, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 99}
    - {name: joint_1.curve.85/128, value: -0.00011811916012253822, sigma: 0.00014407007818250056, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 100}
    - {name: joint_1.curve.87/128, value: 0.00013600487096806867, sigma: 0.00013712985458715944, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 101}
    - {name: joint_1.curve.91/128, value: -9.878867988728895e-05, sigma: 0.0001456393441062131, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 103}
    - {name: joint_1.curve.93/128, value: -2.859608448403482e-05, sigma: 0.00014765804851970516, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 104}
    - {name: joint_1.curve.95/128, value: 2.9464584462977606e-05, sigma: 0.00012708618374313577, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 105}
    - {name: joint_1.curve.97/128, value: -1.545802075794537e-05, sigma: 0.00014150591499892192, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 106}
    - {name: joint_1.curve.99/128, value: -9.465365537428587e-06, sigma: 0.00014904844331885449, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 107}
    - {name: joint_1.curve.101/128, value: 0.00010134595873789888, sigma: 0.00014267019723392604, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 108}
    - {name: joint_1.curve.103/128, value: -0.00017252669361804586, sigma: 0.00013348661769794912, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 109}
    - {name: joint_1.curve.105/128, value: 0.0001079736337262663, sigma: 0.00013881336151974228, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 110}
    - {name: joint_1.curve.107/128, value: -7.922163663050703e-05, sigma: 0.00013951485789004747, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 111}
    - {name: joint_1.curve.109/128, value: 1.4364391340039845e-05, sigma: 0.0001292855411530387, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 112}
    - {name: joint_1.curve.111/128, value: 4.6791245864828727e-05, sigma: 0.00014093477256784068, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 113}
    - {name: joint_1.curve.113/128, value: -8.834870550558706e-05, sigma: 0.0001311998352597828, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 114}
    - {name: joint_1.curve.115/128, value: 8.724721311846472e-05, sigma: 0.00014216059418067526, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 115}
    - {name: joint_1.curve.117/128, value: -7.131212683661925e-05, sigma: 0.00013202715881496392, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 116}
    - {name: joint_1.curve.119/128, value: 5.5806949317243725e-05, sigma: 0.0001312742254055401, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 117}
    - {name: joint_1.curve.121/128, value: -3.907680404688184e-05, sigma: 0.00011034352358104688, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 118}
    - {name: joint_1.curve.123/128, value: -8.354142661295146e-05, sigma: 8.332669494448779e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 119}
    - {name: joint_1.curve.125/128, value: 9.027892722857092e-05, sigma: 7.920815615966595e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 120}
    - {name: joint_1.curve.127/128, value: 1.2649017689798325e-05, sigma: 0.00010291937027636904, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 121}
  fallback:
    setups:
      '':
        xyz: [-1.6456573272538577e-05, 5.125110444259562e-06, -5.1056358055134865e-05]
        quaternion_xyzw: [5.788825143262652e-06, 4.233670581650832e-06, -7.099515086967818e-05, 0.999999997454127]
    targets:
      '':
        xyz: [-1.400235656154325e-05, -1.0470512855326186e-05, -8.144568932888507e-06]
        quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
    frame_parameters: []
    geometry:
    - {name: joint_2.offset, value: -0.0012499470556260402, unit: rad, nominal: 0.0, prior: 0.003}
    - {name: joint_3.offset, value: 0.0003373362465613234, unit: rad, nominal: 0.0, prior: 0.003}
    - {name: joint_4.offset, value: 1.4628162800095978e-05, unit: rad, nominal: 0.0, prior: 0.003}
    - {name: joint_5.offset, value: -0.0002735229053479927, unit: rad, nominal: 0.0, prior: 0.003}
    - {name: joint_2.x, value: -0.0007727929529744186, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
    - {name: joint_3.z, value: 7.257381868028078e-05, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
    - {name: joint_4.y, value: -0.0011784511895273526, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
    - {name: joint_4.z, value: -0.0005773583332674803, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
    - {name: joint_5.x, value: 0.0003536921861416664, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
    - {name: joint_5.z, value: -0.0007176836108644677, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
    - {name: joint_6.y, value: -0.0012105973857094365, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
    - {name: joint_6.z, value: -0.00022666417636689934, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
    - {name: joint_2.rx, value: -0.001257336258815723, unit: rad, nominal: 0.0, prior: 0.002}
    - {name: joint_3.rx, value: -0.0008711444774767025, unit: rad, nominal: 0.0, prior: 0.002}
    - {name: joint_3.rz, value: 0.00040873725106715865, unit: rad, nominal: 0.0, prior: 0.002}
    - {name: joint_4.rz, value: -0.000320574160938302, unit: rad, nominal: 0.0, prior: 0.002}
    - {name: joint_5.rz, value: 0.0009650286950930935, unit: rad, nominal: 0.0, prior: 0.002}
    - {name: joint_6.rz, value: 0.000591557648370486, unit: rad, nominal: 0.0, prior: 0.002}
    factors:
    - link: 1
      parameter: 4
      twist: [1.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - link: 2
      parameter: 5
      twist: [0.0, 0.0, 1.0, 0.0, 0.0, 0.0]
    - link: 3
      parameter: 6
      twist: [0.0, 1.0, 0.0, 0.0, 0.0, 0.0]
    - link: 3
      parameter: 7
      twist: [0.0, 0.0, 1.0, 0.0, 0.0, 0.0]
    - link: 4
      parameter: 8
      twist: [1.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - link: 4
      parameter: 9
      twist: [0.0, 0.0, 1.0, 0.0, 0.0, 0.0]
    - link: 5
      parameter: 10
      twist: [0.0, 1.0, 0.0, 0.0, 0.0, 0.0]
    - link: 5
      parameter: 11
      twist: [0.0, 0.0, 1.0, 0.0, 0.0, 0.0]
    - link: 1
      parameter: 0
      twist: [0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
    - link: 2
      parameter: 1
      twist: [0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
    - link: 3
      parameter: 2
      twist: [0.0, 0.0, 0.0, 1.0, 0.0, 0.0]
    - link: 4
      parameter: 3
      twist: [0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
    - link: 1
      parameter: 12
      twist: [0.0, 0.0, 0.0, 1.0, 0.0, 0.0]
    - link: 2
      parameter: 13
      twist: [0.0, 0.0, 0.0, 1.0, 0.0, 0.0]
    - link: 2
      parameter: 14
      twist: [0.0, 0.0, 0.0, 0.0, 0.0, 1.0]
    - link: 3
      parameter: 15
      twist: [0.0, 0.0, 0.0, 0.0, 0.0, 1.0]
    - link: 4
      parameter: 16
      twist: [0.0, 0.0, 0.0, 0.0, 0.0, 1.0]
    - link: 5
      parameter: 17
      twist: [0.0, 0.0, 0.0, 0.0, 0.0, 1.0]
    constants: []
    settings: {}
    carrier: null
    effects:
    - kind: sag
      features:
        form: loads
        channel: [5, 5, 5, 5, 5, 5, 5, 5, 5, 11, 11, 11, 11, 11, 11, 11, 11, 17, 17, 17, 17, 17, 17, 17, 23, 23, 23, 23, 29, 29, 29, 35, 35, 35, 35]
        point: [1, 2, 3, 4, 5, 6, 7, 8, 9, 2, 3, 4, 5, 6, 7, 8, 9, 3, 4, 5, 6, 7, 8, 9, 4, 5, 7, 8, 5, 7, 8, 6, 7, 8, 9]
        carried: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
        down: [0.0, 0.0, -1.0]
        payload: 0.0
      parameters:
      - {name: joint_2.sag.joint_3, value: 5.485133862406016e-06, unit: rad/Nm, nominal: 0.0, prior: 4.8305533647420916e-05, channel: 11, feature: 9}
      - {name: joint_2.sag.joint_4, value: 1.9616589074919452e-05, unit: rad/Nm, nominal: 0.0, prior: 3.9883730069664924e-05, channel: 11, feature: 10}
      - {name: joint_2.sag.joint_5, value: 1.510111214668462e-05, unit: rad/Nm, nominal: 0.0, prior: 2.7729003957138123e-05, channel: 11, feature: 11}
      - {name: joint_2.sag.joint_6, value: 3.7430619275531217e-06, unit: rad/Nm, nominal: 0.0, prior: 2.7181911480634577e-05, channel: 11, feature: 12}
      - {name: joint_2.sag.tip, value: -8.469308890520775e-07, unit: rad/Nm, nominal: 0.0, prior: 2.679122126463881e-05, channel: 11, feature: 13}
      - {name: joint_3.sag.joint_4, value: -2.8435895467509274e-05, unit: rad/Nm, nominal: 0.0, prior: 0.00012018800338742407, channel: 17, feature: 17}
      - {name: joint_3.sag.joint_5, value: 7.263942960134535e-05, unit: rad/Nm, nominal: 0.0, prior: 4.095022583544474e-05, channel: 17, feature: 18}
      - {name: joint_3.sag.joint_6, value: -3.871993826490538e-06, unit: rad/Nm, nominal: 0.0, prior: 3.883510817503896e-05, channel: 17, feature: 19}
      - {name: joint_3.sag.tip, value: -3.168899344554344e-05, unit: rad/Nm, nominal: 0.0, prior: 3.775405526497138e-05, channel: 17, feature: 20}
      - {name: joint_4.sag.joint_6, value: 0.0012787388423606424, unit: rad/Nm, nominal: 0.0, prior: 0.0008066361474238338, channel: 23, feature: 25}
      - {name: joint_5.sag.joint_6, value: 0.0002884044180709408, unit: rad/Nm, nominal: 0.0, prior: 0.0004022933819597178, channel: 29, feature: 28}
    - kind: backlash
      features: {form: lag}
      parameters:
      - {name: joint_1.backlash, value: 0.00018124970967688228, unit: rad, nominal: 0.0, prior: 0.0002, channel: 5, feature: 0}
      - {name: joint_2.backlash, value: 0.0003602898926694381, unit: rad, nominal: 0.0, prior: 0.0002, channel: 11, feature: 1}
      - {name: joint_3.backlash, value: 0.00033717565722756544, unit: rad, nominal: 0.0, prior: 0.0002, channel: 17, feature: 2}
      - {name: joint_4.backlash, value: 0.0005557661013562946, unit: rad, nominal: 0.0, prior: 0.0002, channel: 23, feature: 3}
      - {name: joint_5.backlash, value: 9.29335373686722e-05, unit: rad, nominal: 0.0, prior: 0.0002, channel: 29, feature: 4}
      - {name: joint_6.backlash, value: 0.00036444731846612565, unit: rad, nominal: 0.0, prior: 0.0002, channel: 35, feature: 5}
    fallback: null
geometry_only:
  setups:
    '':
      xyz: [-1.563702669334895, 2.2568534119250407, -2.6498446675303846]
      quaternion_xyzw: [-0.8170797623573604, 0.25033374228201144, 0.27209386544656194, 0.4423557480212859]
    camera:
      xyz: [-0.6523691338159109, 0.2798914267611261, 0.30575176551030825]
      quaternion_xyzw: [0.9999910067127511, 0.003229725386356652, -0.0023320287016687295, 0.001454994736059688]
    distance:
      xyz: [0.0, 0.0, 0.0]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
    contact:
      xyz: [0.0, 0.0, 0.0]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
  targets:
    '':
      xyz: [0.04850624647659396, 0.07435241262383752, 0.0727860946274983]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
    camera:
      xyz: [0.04290411787254834, 0.00236702058645913, 0.09407606521757512]
      quaternion_xyzw: [0.004115883594083851, -0.003001582807429078, -0.00426556655402237, 0.999977927228828]
    distance:
      xyz: [0.04369601196748489, -0.002692196202607768, 0.09258214506362192]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
    contact:
      xyz: [0.01950669021739114, 0.0007903643330123183, 0.09914106880758573]
      quaternion_xyzw: [0.0, 0.0, 0.0, 1.0]
  frame_parameters:
  - {name: setup.x, value: 0.0, unit: m, nominal: 0.0, prior: 1.0, of: setup, label: '', component: x}
  - {name: setup.y, value: 0.0, unit: m, nominal: 0.0, prior: 1.0, of: setup, label: '', component: y}
  - {name: setup.z, value: 0.0, unit: m, nominal: 0.0, prior: 1.0, of: setup, label: '', component: z}
  - {name: setup.rx, value: 0.0, unit: rad, nominal: 0.0, prior: 1.0, of: setup, label: '', component: rx}
  - {name: setup.ry, value: 0.0, unit: rad, nominal: 0.0, prior: 1.0, of: setup, label: '', component: ry}
  - {name: setup.rz, value: 0.0, unit: rad, nominal: 0.0, prior: 1.0, of: setup, label: '', component: rz}
  - {name: 'setup:camera.x', value: 0.0, unit: m, nominal: 0.0, prior: 1.0, of: setup, label: camera, component: x}
  - {name: 'setup:camera.y', value: 0.0, unit: m, nominal: 0.0, prior: 1.0, of: setup, label: camera, component: y}
  - {name: 'setup:camera.z', value: 0.0, unit: m, nominal: 0.0, prior: 1.0, of: setup, label: camera, component: z}
  - {name: 'setup:camera.rx', value: 0.0, unit: rad, nominal: 0.0, prior: 1.0, of: setup, label: camera, component: rx}
  - {name: 'setup:camera.ry', value: 0.0, unit: rad, nominal: 0.0, prior: 1.0, of: setup, label: camera, component: ry}
  - {name: 'setup:camera.rz', value: 0.0, unit: rad, nominal: 0.0, prior: 1.0, of: setup, label: camera, component: rz}
  - {name: target.x, value: 0.04850624647659396, unit: m, nominal: 0.0, prior: 1.0, of: target, label: '', component: x}
  - {name: target.y, value: 0.07435241262383752, unit: m, nominal: 0.0, prior: 1.0, of: target, label: '', component: y}
  - {name: target.z, value: 0.0727860946274983, unit: m, nominal: 0.0, prior: 1.0, of: target, label: '', component: z}
  - {name: 'target:camera.x', value: 0.04290411787254834, unit: m, nominal: 0.0, prior: 1.0, of: target, label: camera, component: x}
  - {name: 'target:camera.y', value: 0.00236702058645913, unit: m, nominal: 0.0, prior: 1.0, of: target, label: camera, component: y}
  - {name: 'target:camera.z', value: 0.09407606521757512, unit: m, nominal: 0.0, prior: 1.0, of: target, label: camera, component: z}
  - {name: 'target:camera.rx', value: 0.0, unit: rad, nominal: 0.0, prior: 1.0, of: target, label: camera, component: rx}
  - {name: 'target:camera.ry', value: 0.0, unit: rad, nominal: 0.0, prior: 1.0, of: target, label: camera, component: ry}
  - {name: 'target:camera.rz', value: 0.0, unit: rad, nominal: 0.0, prior: 1.0, of: target, label: camera, component: rz}
  - {name: 'target:distance.x', value: 0.04369601196748489, unit: m, nominal: 0.0, prior: 0.2, of: target, label: distance, component: x}
  - {name: 'target:distance.y', value: -0.002692196202607768, unit: m, nominal: 0.0, prior: 0.2, of: target, label: distance, component: y}
  - {name: 'target:distance.z', value: 0.09258214506362192, unit: m, nominal: 0.0, prior: 0.2, of: target, label: distance, component: z}
  - {name: 'target:contact.x', value: 0.01950669021739114, unit: m, nominal: 0.0, prior: 0.1, of: target, label: contact, component: x}
  - {name: 'target:contact.y', value: 0.0007903643330123183, unit: m, nominal: 0.0, prior: 0.1, of: target, label: contact, component: y}
  - {name: 'target:contact.z', value: 0.09914106880758573, unit: m, nominal: 0.0, prior: 0.1, of: target, label: contact, component: z}
  geometry:
  - {name: joint_2.offset, value: -0.0012457889451124948, unit: rad, nominal: 0.0, prior: 0.003}
  - {name: joint_3.offset, value: 0.0004127628724524418, unit: rad, nominal: 0.0, prior: 0.003}
  - {name: joint_4.offset, value: 2.2932333877839845e-05, unit: rad, nominal: 0.0, prior: 0.003}
  - {name: joint_5.offset, value: -0.00024288551400045892, unit: rad, nominal: 0.0, prior: 0.003}
  - {name: joint_2.x, value: -0.0007795468411664924, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_3.z, value: 0.0001295439688130714, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_4.y, value: -0.0011727304690024494, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_4.z, value: -0.0005918308037489605, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_5.x, value: 0.0003875872972804945, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_5.z, value: -0.0007210460583970456, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_6.y, value: -0.001216336032221177, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_6.z, value: -0.0002188126175933174, unit: m, nominal: 0.0, prior: 0.0015832380757938122}
  - {name: joint_2.rx, value: -0.0012818546317397892, unit: rad, nominal: 0.0, prior: 0.002}
  - {name: joint_3.rx, value: -0.0008589061496413429, unit: rad, nominal: 0.0, prior: 0.002}
  - {name: joint_3.rz, value: 0.0003719626775484776, unit: rad, nominal: 0.0, prior: 0.002}
  - {name: joint_4.rz, value: -0.0003272000436422491, unit: rad, nominal: 0.0, prior: 0.002}
  - {name: joint_5.rz, value: 0.0009804500596000503, unit: rad, nominal: 0.0, prior: 0.002}
  - {name: joint_6.rz, value: 0.0006094234733082455, unit: rad, nominal: 0.0, prior: 0.002}
  factors:
  - link: 1
    parameter: 4
    twist: [1.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  - link: 2
    parameter: 5
    twist: [0.0, 0.0, 1.0, 0.0, 0.0, 0.0]
  - link: 3
    parameter: 6
    twist: [0.0, 1.0, 0.0, 0.0, 0.0, 0.0]
  - link: 3
    parameter: 7
    twist: [0.0, 0.0, 1.0, 0.0, 0.0, 0.0]
  - link: 4
    parameter: 8
    twist: [1.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  - link: 4
    parameter: 9
    twist: [0.0, 0.0, 1.0, 0.0, 0.0, 0.0]
  - link: 5
    parameter: 10
    twist: [0.0, 1.0, 0.0, 0.0, 0.0, 0.0]
  - link: 5
    parameter: 11
    twist: [0.0, 0.0, 1.0, 0.0, 0.0, 0.0]
  - link: 1
    parameter: 0
    twist: [0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
  - link: 2
    parameter: 1
    twist: [0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
  - link: 3
    parameter: 2
    twist: [0.0, 0.0, 0.0, 1.0, 0.0, 0.0]
  - link: 4
    parameter: 3
    twist: [0.0, 0.0, 0.0, 0.0, 1.0, 0.0]
  - link: 1
    parameter: 12
    twist: [0.0, 0.0, 0.0, 1.0, 0.0, 0.0]
  - link: 2
    parameter: 13
    twist: [0.0, 0.0, 0.0, 1.0, 0.0, 0.0]
  - link: 2
    parameter: 14
    twist: [0.0, 0.0, 0.0, 0.0, 0.0, 1.0]
  - link: 3
    parameter: 15
    twist: [0.0, 0.0, 0.0, 0.0, 0.0, 1.0]
  - link: 4
    parameter: 16
    twist: [0.0, 0.0, 0.0, 0.0, 0.0, 1.0]
  - link: 5
    parameter: 17
    twist: [0.0, 0.0, 0.0, 0.0, 0.0, 1.0]
  constants:
  - {name: camera.scale, value: -0.00011916631902327463, unit: m/m, nominal: 0.0, prior: 0.01}
  - {name: camera.depth_scale, value: 0.0003902480322561358, unit: m/m, nominal: 0.0, prior: 0.002}
  - {name: anchor.x, value: -0.0007605947590239607, unit: m, nominal: 1.159603316410994, prior: 1.0}
  - {name: anchor.y, value: -0.001329004507313599, unit: m, nominal: 0.5143557278768065, prior: 1.0}
  - {name: anchor.z, value: 0.0005716834925230536, unit: m, nominal: 0.2893021515887302, prior: 1.0}
  - {name: anchor.zero, value: 0.0015048786985191634, unit: m, nominal: -0.10539271137166158, prior: 1.0}
  - {name: distance.scale, value: 2.566196963531492e-05, unit: m/m, nominal: 0.0, prior: 0.00015}
  - {name: 'contact:socket_1.x', value: -4.758692266338262e-05, unit: m, nominal: 0.7961984431217266, prior: 1.0}
  - {name: 'contact:socket_1.y', value: -0.0018808549736220078, unit: m, nominal: 0.3517851145549423, prior: 1.0}
  - {name: 'contact:socket_1.z', value: 0.0003377970121224073, unit: m, nominal: 0.07070089636959767, prior: 1.0}
  - {name: 'contact:socket_2.x', value: 0.0011746413924156177, unit: m, nominal: 0.38127311652815926, prior: 1.0}
  - {name: 'contact:socket_2.y', value: -0.0019323129584379807, unit: m, nominal: 0.599850039982563, prior: 1.0}
  - {name: 'contact:socket_2.z', value: 0.00027583965307130884, unit: m, nominal: 0.07154727893471441, prior: 1.0}
  - {name: 'contact:socket_3.x', value: -0.0014866655394092582, unit: m, nominal: 0.7019548201293074, prior: 1.0}
  - {name: 'contact:socket_3.y', value: -0.001923466452385101, unit: m, nominal: -0.11723666344079425, prior: 1.0}
  - {name: 'contact:socket_3.z', value: 0.0002623799951487245, unit: m, nominal: 0.07365094330488198, prior: 1.0}
  settings: {camera.on_hand: 1.0}
  carrier: null
  effects: []
  fallback: null
covariance_root: {step: 0.00048828125, diagonal: i1WzKAG+7T6LVbMoAb7tPotVsygBvu0+ZT3xWqdW8D5ASdMe7mnwPnPPcrfgCvA+YLMSQJIe+T7fv9yn+u/4PuVG1xPmNQM/C5LvFzD4Iz9VyPV5tr8kP6+NVtOdAhU/8fBzroHK7T4v5CiZL+vtPjcnObzB3e0+iJWyNPOG9z4feR9tG0r3Ps6Jxt7hUxM/BhcUMHIeGj9RC8CjVcAZP7pEvs8lViA/uUKdS3RX9T5xZF19y871PgoilvBIHPs+36qigU3Y2z7fqqKBTdjbPt2qooFN2Ns+kSWBj7RrKz+KzboOh6Q1P8VmBcI3Wv4+N2XrH/4b/z4tMot0diT+Po/KqotVKA0/mpgd7MKk/j6d0OYsGY/lPh2UGepTceQ+mlEMf3Pf6z6Fdjd9la7lPnT18TC/KuU+DRWp2g2o7T70BZVtcInnPtCCL+v5EuQ+xXlFY9Ye8T7Hzu1HjinmPu0NbehJZvM+I31DSBP1AT/5XlqnShX0PivGlU2oP+w+xF9mexaz7j5vq+At2mzmPgKaEbRXa/g+MkCEJtnG8D5RcJZ6IKLaPv0p6L7Txtc+n04TY+kq6j47LLvdLrPvPljeChRYYPY+dUmFYNTQ+T40i0qeYbICP9QfzLYwzQE/HT5uFD+IBT/MUI03DHJ4Plk6uV9C3aE+QNuLUOdFGD+ds2dYDBEYP03GctckUu8+iEntJdls8D4RuwRvGzXwPhUdldO86gg/xkg9aZ4eBz8Jc/JNtXkbP0CLniqZM/M+xTPUW5MK8z7b2uW4X+nwPiSQfplBFfI+pkqmpJXYFT+HU96F9W0BP0mZHu6fufs+K1aHBiEwAz9euTfh2Kr/PnO+4S4ktAY/yYT5/D4yAj/WujdaylT+PuyLeEULgwo/hy7Gjx+JAD9aKwycaG0PP2M++kzyowk/FLAI04n/Ez9W5TIM4vwQP9Mcu5a9vwg/E3BgPP9dDD/d0Tm0nHgTPy5xW/AvPhE/sEiQsEFQEz/T2GHk4qkQPztZto1/RAc//StgERxXAj+H1QJrYDgPPxHwSMj2+hI/BaM06BeHGz9Jf4VAi4AcP1qw3oGE0h4/reW9sJOpHz+wh60P8kUnP5gIe6YAkxw/h8MQErQDHj8q3fNv4msgP8LnZoFVgh4/SNuKLS/2ID+Ne+ORk1wePyq2Nl4WhSg/b6cPnHLtEz8TJCf1BJMSPx7Nb/cV1hM/cGULm22nIT9Hm8cxdqsjP6HZ5wC+uic//nFsQeb4Iz+GST4ECyosPxSReObs/DE/4j/9KISBIT+e4xxSU8wkPy4rpCG5miQ/zE3QcJM0Ij9/5FXqn20hP3ySqPVqyh4/W6BnwCCwFD8ARPW4UxscP8WR2dzFzhs/geo/MvnxEj8wq1xxMQ4eP7Ttk1WSqRk/NdPaKYSpFT/dahNzdXYlP33qCGUfkjA/KYwdWKBMJz8fQHt2BcMqP9FxGwG95ys/yBmQdrf9LT8mOXVfVcArP89fGeegbyk/ulpYatWHMj/K7KNGfMUxP950m10NcCE/mbXtwckYJj+5/jA9UDsoP+j9TdOvGi4/tgwuSw3zLT/QR/sCfUksP6Fhe8AjYyk/jhHAi2O8Kz+XosF0YPYmP/JyVzdcKyc/cf6+qP+/Jz/xuaxSbX0kP3L3Y8pGaBg/Syyj8FwyFz8OVhT9y8QbP0drzKv2GSE/ip/8qsmeHT/AHpFWoBoVP0OQm/6ZTxI/oTCeMUaOGD8jkTGzATgeP0yLpiVQjyA/KpnbSZ3aGT8tehnrA3IXPxGcyMBLPBM/acSmrCXHGT8ni9DO/D4gP+opt1o33yE/gwomRyfrIT9C6m2Y30khPyoCZk5BDiE/T2mZEGwiIj+074RAZeohP0Lxmk+HOCI/D4wWA+6XIz+hiOqkPTciP+aO+r1tBiI/sic2FVjBIT9FmgJW0K8hPyv6gwQHHSI/dGwRMoEXIT9aFtSs+KAjPyDAnjOa1CI/DlbK04hXIj9KlVQHEbwcP5YbwCriuiA/XUZBl9eGIT99Q0GlFgshP0waHV2A4yA/nYhjA+UDIz9w1HicYoMiP/CGfvWc9yE/PWy95BntIj+lyyrKOdYiP81XfL0edCA/gy9VCfhrIj+OeQXhZGIjP4HijlNsUyI/ek+jqGZaIT8u23dVst4hPwLwt19u5yE/zIECavyZID+B6Ezr8lEiP9cwiXLohiA/anq08zVgIj+SkBSNoNcgP5jSDuF06yA/K9toT6B0Gj9ze5ZmDgUUP/gmDFMeaRM/JndeUc36Gj8=,
  steps: eAGswXV8loX+P/73FXfXdu9e99jYRo0anYKgoIhBiGK3x0Q/tr7OUY/dxREbERURlJDukBhswMbGuuvujit+1z30xPfxOb/H94/v80kKAPTyajxJ5+jfWWnAyqdoAAAaAOBbGgAQkP5bbWbLHhogARu6CmhAVP5bcPaaTTQgGKEB0LxC/6YWg2iAigYAoAGpg2nAKOyYGsokohCyaQBKYQzKRATmSJQGAOMBEFHyGdWGGP1fS6T/zb076f+1knbQgOkuGCuD9G8A0AAMh9/dQwN+oP8NHgH9V1+fA8Utp/8NAIrDT/S/AUBxAOh/A4DioKD/IvuRHPr/d9vZpXTRi/RfnCwDXdR/kv6LKjaJLgKC9F+YC2S6CK/LoP8iyQi6yHkUvhj9Fxc22eki5weG72Ci/2KTJUIXfYEIENpM/4XmbdBF3oPwEKx9SUFYi8Kt4ff6ZjKOlRBVCR69dUgHhnlg4y7Pem77aFw0CbIIPt8LfFz3KBN946FT0yAsKipogZQDTSYqrv6pEv+UcsodLWWgSAFQdxrWinGonxA+DZWHK8nzZJ8DMrFO6oLRm+iNhBi7+dDGcYxaK3Hi271JBw/NltWB/VP46AxB1RlOdWd2VlW4zdwu44jhYzeTU8UDIKLqXgz76S3764HBnbisfZftNC5SAVEgcRKMnZNfxZAx1vTHQETri+DJ3pA2k4fChSdZAC/g39QsGDS1VIx5AYhENMcU2dNi+yVFX5d5WV1lKDkVSFmaCngAL3DWkYGmrlg6C8OmZABETD9GXq5DtXvH9iX4/QTeeAj/h374EbwfzqoQD4CIkIbvXAg0qkMdeOUrPCnh37wGoKRtPoZB0rLihAvGmJGI6h0pQV0vGzR19SY9uvlwmOOTClK82e2mxUsnd0cnXZbXiKZLvJOrxLY0tVHXntpIRBGJNA3mBD+Xl21bu5rJ1Wg6PX5fsYHfPYYnXlMz9a5Q07Zt+en6ksJyzw3N02eeJ4bRhtRXprfn5x3WNKcCFKwz9C7P3j507RXAiCoP2FuPoPcmDivBeDuiXts7Nci4p2jUD2Rv8KjPGXot7gZPm4rR5hVuEGJAAhB5Ca3jG2Fynsas7NzKJtdZuWIEAOeZc8C58+vO6FYNetU513tshjNjWO2M/jskIBPQA5FMLTz9YcxSl3U24Qpfh0MG0Icu9AVK05uFrKht7QO3r378ILUA5ZgBDAMMQOh08c7eoUac9F3JOFZj0aWtzAUAZ6b7gVzPZkx7eQV2lmPj1/7FQ4FFGAUMAjqA99qfRcHJEtzomt+c+C7gtxuTsjNLRqQemnR3Z0m0tLxq3aC/6xP6N/w16biY4zd4YzmTbT+PSRDTrKPLHOpceeduUYeIedujkOpTGFME1yFs46MSl4pL8fc5ORlJ638wIUPd7fL4i42Gg+VaTq3aMA+BzoPjoclAD4BVuG8PcIU8xIOTU9X6MAS+wMD5vDz6CtCXuiIbKMFFd0CPUQxgA34KzfTlGjsF9eBfgKUaAH+Dt6U7f4IG3NipxV14/B7gGgSB5xHXDGwHhp9fgpPA5qxMuXtnhacHtn1oNy8B8BG6Y4zzQj6yP+gw1IJNJiPeNgLBe3Wj8tPSi7XD+uC1P4ytgJ0vOPH7eWfzw9grTcSFcBWAsFfFjj6yeDcykDWjGZv/oT2PU2/hzo1QvIu3D2ENapKAh8aBEYdOm8KPS/4GrwEbyXkywdRu0IgBfayxLMOk7nPk8Y8+tgCshNJd8qe6o1jQAMMFTMakni1XIvmaqdEcHJkZDZQc+jUhraoPMbumSzUyWYx1JAxK0ggJIYbXHbAUrTLEXNLu3LKfGlG6HGYJeKgnBhBOpE3dbHE4epO0eCH8RoGFuSpJp8JVtxiPUEql1KKv9ff5j5fU4A2ETUPz9F/KAN4BBlUAOMIdxP6zCB4x7Wrz1nTbKl7CEUBsZyR/Y9MsVSIFQkF21JUXnLXe4RZ1bw7bMNRvOFtL7NiQ3B6U6sOJmRA1vhWetDSLvzRr3dLR0umIW+vRnMxqdUaKfAAEnxCI8Hj6Kb6vr5D7JH2KCCTObbL9DzqwoQ47duFy6OWJKL0VDs6VxmcU22yRc9AEAdZlbIyFh5RMuP3NfkQ4tinXttgEt6wmDXWb9AJ1p9g4teSXDRLZjEngSUzPPZn3PeV5++q7dJGhrBgxNWWijAoBdvR74jUZawKRHdV1F5z6sSOAtd+OqsBFQ4BLgRXAz24Ao+8Wj9uB3vOXxt5ENgevMTHcDRDSUf1QcmE0GczC6iNjd+j3jm9DDopyhq/CauwC6oFjwJvzgYwPTyLfrztIAB5dOHX6srqET7Xq1IyEu78FaU/gOFCE5R/gdJ1nnbO7YK4XKMDcQ8DrUJQDSxFXZnscFVgwOsR8uhbwsQAOofOaiFvG168so5AZcW8/l+C+N4kDr87Rilgye1Dr8JkYBMV5YC/wKrDMuwEn8HVrogkb52OiHcCdzQWOyCAR+ApxEkbjpfWluFeqksZP7/8QN0Lx2US48J8ygHsAVKEK+IlGAEJrvfpzporZMvTwg6ING1dxUqzifGkSLer1MYlRVcw/1+01Q6ubMHzpF7itYPqzAIwAkjxAF4YUulLNbskoewFsy7k3K2mY/t3hm+8+DidQKsL6UpWPWWivIFN6ZrD5bOk0dz5O58AG1ONfklOBwYBt4lGpXNfd0Qes3M0ix9ST98ac1wEEbgVAFMDfH5vUgv5G4xi/2dGEpJpBsBamLgTgdCAuBmB2G3AUf5n72ZXFtYbcDBGK66BKWGBA/ltQ0LH2fdUSgDaE96NPQ8snTyz5S/0j7pm4qx7fADfhXwr3AFZgUmbdpCkXJG5HJQYkDFUj7nJEvCU4/VEUEH9Ef0tBIvZC7aWlhxF3E2p7sQP/9HjhL0AM+PS6cR3mQ6cST0CxE/vbT/gwqXLwF/Y1tuIs4MjVevwFGR7T79iAcZbrYWRScbIcinP4D8kZQCuAps1Xj/PpUwwA3iBg/iP5eAh/sJ7GYHcSgJqxka1cc44L0aFe61ngEqzLQu+3aMC/CDrgfSAnJ/OgfKxpdBIQhiKnIBufATiNuMGFafm2sXgAXKs1b3Fd3bZpy9OmC1qNwSXvLeJ9l0kdDZt6XCG/UNBvOBqy++89mLldV5BQuW1BdB9cE+HQGr9BbIJ+Vne+65iq3+p0hwIerdrevAeWYJMhVe81BypDt02QNcHtOl3VvHM6XzOz/ypXzyCpsFEeoX2AkVUrDrIaJFztap0NUIaX/5vbtCPWn1NXVZ9R4DBk+MxqxPq9g89sAXAjbFOOyCMc+PovgzIP3MyRvBHb99QhCdovf1r1608NL85K+Ie4GrflgKk16rwndSPfeAuKS4G1ka78f0SF9n3jAbwKrzQs8p2xE2jBdZhUr8rZ96nuu2cG+wcxpXJF+jAEpEET4EVlqBZ93Xrkj2z9isnV7k6EIr8tcxdqTN3DMD0xd9aUp2MqZ2lrgrqxuam/YYptQrADgH1RFrqb0ZnYiFU/JOPJpT78h+uhaAc+BYZJwZ+W7dIOPgLFFLx+CFU40zJm0za0AiMm+XqeOdF8IhwK2rRLfxJYzyVZDdjMLgCOigbcZSmC2uMNyCtLTJ98FjaK+2OIIg/FuB4MfNmxNztaO8N11sZ+TsefDXeU7qzMa9Xnty3KmxTQC5t5fyxD8AOgDo2GjQF4rOj+nUmldUs44P1dBZiFi6YihMs29uNQ6A2Vu7kzr0FVbF7pBzbMzZVQcOf3U+Yh++vsxzfjmvZkTMdzZyv7+lnVcuyiUGhidvOdxUfHjN5eK6ThPmvPL5J9nOTBlNzXXtNyYTl3ewUSv8z5cDK0cORoC884ajbqyn5vHxzwdNSqx6w8JjY4BLVx7MQOD+cE3KV+Sdeksx2G8YDEs9reni1WEyvJjItUgpqzpEqSl0x8JBTUZvb4YBxTEGt4FEhzdpuXQNSHOrsjIUcDWkxGsxjtY4s7jFLMzsTEYWxeQI6qtY76Ier6V5Y6jHIqabpj7VyKhYLEh40UDIVlVvRxjMDLvVzKh9rzOSO0eUC0MHZ8XcSX0tWjl60d/bNdwbBKyE1kwnZn2MSYZe3ClmF5JkdHs4nMo4zv6ku2l1JUJc/ueL9O6qMwRVReo6WfV0c0wQRNsC82x344GLGZKBqJqEMh6bpvNxrSHwsyBl9hBtTpHf39WUGhID/tfG1MyvUZ9DpAVRyLsBkZf9Gn4K8GgT9T7MxMmxapjzEOcmjEqCR6NEEiifV5dFHX+YQgV9FZkNyaQe3JD2pjmWOzugMpMVLPCWbFvBq1SZ9vTNDlZlh7o1aH/RXsKACVm3DRFG6kvR51LS5VKR6t2NJ2I3AVngcysCUfSAWOlyGu7tYmAKOmpEKhzV5RUm6BYlHibT2Db0bv6JHQ+DxJvQleU/8noCtyAfRjNLyH1DUVlo6cZJMmA0nIkcq/7dwzAiBABZBTzjCndyBBG/vZDBzAA8Ece082+JQR/WooyGpLTNdH9Hnb5GZfR3WPLCSKAGjWdCjUQOrxks8bv14rJ15VDDScw+HrMKAHCAOdwLsXELcCCRhV5SibCuBD1Gw8GOiD4lvv51bfTliPpOLsbGt2doAPp0JB04GPEffFFnXleWxtuPDo1cAuzFn1GCqAdAn/VIQ4m8wDn6M9jLgNt1vPdkDh+RRedGWALnc/aZtbUBC2xlgocsgMnADeGXE7qrHv7GeDtp2aX4xd/S/bDkHxNq+dC9w7+g28jBMstq3LwfHQfmDpdXzBXMxiwT0y3uOG4p7lsGMY4MzB8R0VTUaD73AzBlA7UPts0yH/iLVAkzc2yeuIFIOIkvcgjoghWUHbXu5wALDcTewWQOBdzHLk5yGDkhNVULDDn3Yjcw5O7Xo3ePr06F8tYa0WWAgFAWi6dHC4PseM3Xy6xqO3ffAUZCIHC+AeEMkkk0z0zdetp3EYamfU14OnUZFUc/cHXwL8ax1p/VDU+NLZ/pTDKcsh3qgeWmFxW4bn4g+EASMALLjEfOVd0ugXgI9lkj8pQhwjSzIp5F9ev/IT1AMbYE+uBLAQD2kxGnr4j1RAkdO6suyjU6ueu/o5YGRHtUZ0XOrARSYQgvhD931X5d28YiTev60rghb0AROAB6EdbreIhwtHvoyDN/0K9O6JTAAPTFrPjcHMY7add1+oNgLg9C/aTp2qnH/6KdidBk6b4qn6FRiLiwhxzgfSAFyG5Qexb25JdfXXwNkT9a92DvoGmIANN/uAccORtvckNldLmIO4Y9sP4ze03YDe/VAcrqO2vcNTGRw5iEV6mEK2d6fiDz8ChAHBu/HKBcy84bfLDudevsF4AOvKVwMvQpF/VcP4yD8eXJaHjl9UeLbjQfTDCODUvqPogvWhj2kqFEJSUdNkw/RNY47itd/KvhF7c/IS8G/oC2A/cG7hkpeB6BXbQ+q0rCxILA2tQxwJDEMMEZVNyE6AikNytuuH1YALlTofGmEemT9kMRSzp9yZhl8nf/JoTu+RrQdPaDOaL9sF3AvgUcR1UB9QdX/Pad+wIYWiWbfNmKDHnSCiiqmIk0lmiBgiLPtgKQq+mtDP9tqgsF+3E2VHcVY9lO2H4pLo5ekzJof1iRnI0Dmu6sjuTkjCfyD+IAADvr0fOH1D+Ov06+vRC4bo8+emQUEMEUMMyc89Xn0ZFK9aCp6HonYM4nqqEmGA4mz4Venj+/fBERvStoT9+9EuXtIg7nagEQMIO6BYj/vwOJZZyi1XQzEj/YmDZVCkieFdRJ+tBh4EvxbA2A+4iZlvAWi78D2+eR2Ov7XrBiPuV6jx+Qc4fM7QfdfQ22/vLthDGHAIqMYAwjtQZGDA/TCFkHsnFKsA2IAzH0MfwkUNiFsNJxQH8E9ToAiMXGZH3DgAsxrHUXr7TPynXtB1qYj7GpW/9J+skpv8panG29xJwNgHUYI/vAsMQ+HiWAb083C9BejEw584q/E0xr98Za4LivaY2hrZfyrt0ZNgjiezjXmBqSoofsO+rz8F7sAAGp0OxU1ASmX5xm9LNuXlpaqq4QQ8sR3fXNeMAS8B7+Pl09O/wSjgZx7YjWWXXbkM/8AOfLwhCMXsoeWqciD1o27gql2tFzr53jAGPJd2I/A6LqJxV+MHYOMKXOgPnMx++VRnbN4soAYjDy9AF8Bza4E1iNtmQVwZioF1+KIHcbWIWZyIex8yXgLCFmDxiufz/VGNCRfN/W32rYUfrMSrABZQ2jK0AmtmLV4vnu75/fVwZd2NV+Bk6zuG86OQiY95zSXALWmHsBOr1DiyvGAq2fb5kfCMIW3KWW3ppyGMPSWgy4BbRi4Rn4hgc3ZBRcO7/pqS9IKaEIB7EXecLrDh3zkoHOQGzuDMFv946H7c7quee+hs53kQUawCiiUUJ5NMrbsTHHgNO/BxZwwPotuePBWQYE22JiZBMWwBRNxwJ2rlvT+5vr1mq+90azX+qeqSw7VMDQZQ9yy4h0bsEfP8Kz+za/VsIFIGEJHFjjgihmSSifa+saZ+2apjjxRg+pf34h1Oah/33ZYSJDanDuYB/P24Iceutlubo+99dPuhsZqmcPZoHf7piXfGtNaeOng/4ghAZ+lwtjHZM0trywm2mZI2Pr9bJqrNBKAGkUQyKV6JJbQgHz8eXNPUiTuxzXX06V1vTIP79WMuLxSZu/PM2/K2L1x84PFp83suJHNMkQ2KT3HR1qHHWkLNTwJYC8J4KJYBGFIevA3jFwBoJJKQC0wDGFmWGSKSr4BiDeD+8fRoZEBB9+I5jMXCbT1QFJWjmLZtvmM6AENygyA6SvuwH/9018lJH3C0ForbQPgWceuAQ8/iw/PIRdAjpsKDVeRPcKfcDRrmYKRjphG9KOUPAKxv53gAP3mXs4bds8EYkd0CRWfgTKCiPVCEWgDW3swxAcSNx5/uqvpwn/QsLiLErc+Zjk9/33L5fR2LvmTnHP/yLSCn6iSOzAEwGYduCwALh0BdpUHihTSMwX3A1+5Ne7AengfRGYai0ZFS7b66mNuf/3rtC9wtUvXoXiQCeBJ/Ghvu484vxEX04pvYBJy97c5jgGPOwQyVqr4FMjHzDgMbAVlmGGKIkf3qwYfW6/sx4mb1HqhwEtHM+icvoHC0xzofisykydalJ8d/9j/v4b3PzG+HTZ33/oQ/9GBA9NoqznPJSqANAFUBUasrrNW/hEVMksfNGed3QiaSOADPQZbpolFTfhzzeWUo4KovbAQEc4tTdzmy0JpcPnEEFGP0yy2TW8tdI/SYkeh8IlfTqKoAkIN/+fWT0S46OhKwA1hGtAaH4T/QNnoGanWer4erIwAYog3L9+GrMSBGZogYomuKjy3HvL7rG1NbFm8BEL7jc+w8DWej9N1ulAKkq87h7jiaUT9qYTpbcfTXZGvreCieQNxtUEzDUa06rWXiD4Q4Co3EZlgOVYzB3YsvEaL+eSEAROQqhGIdESMzRCQPumJ0O4D73iy5jqCQOg/hNcx0NA9/9xYoTnve9iLQ/IBvL3smZ75lyK990W78n5Z5O+yas7lRDCCsgeIcLl92HINzJ5tLEXkFqfLYE3rgFTxFQhtD5zqxKQX1m/AYAjvquXz+/eNzHa1f3WM5Ocd1sPLmCBRvroMOW3ZgTXSorsQ9edjwcY5hUHwJbMU/lS3MCFq6Yz9AcSsoyEKRA+ChZ68sRNjzc9pEKJKvAq7AWHvTS2oBA76zIi69pw4Kw+NQ3HxVclPJOCieuBHNyHsKSff/dfl6jSMcDjkFDHgMC/GH+Z+srmMj5lDBjkcAxEDTtFDcBxh3elbjjq1Hpw7Kvu/kOZy65hbcDajVVzHMiu1A5kj3/IAaoyoOx6JTb+zd6inKuOtjy0rjA1PySy0ALH2D3VWzl88dF/XUDy+fpylgph2GYtR1MjZh6XWfYUBZgrFHaGq29c78chn6nqdpNgAjQdi8Xhhy7Qfp1gZ1aIQJQM2k0LkNFgzYAYzCkhLhMlQAmAj4AfwKxWWAxQLFd8a6iSOAKoSwA/s37Uh1LcrEgHeZHc9gHi5a096VG5hY4krY8eAaYBeoPBvAl/fcAsEnHto3VbgsxWHm0QWYon6HLgd/2orVDcO/wOV4FOnAVix4+no8tAF7sWutBYpZxnxBBZSs/QWvztq5873z4f3NUMzHDfPuAF7HH8ZZVTFJlHSGgAVxlMhDIT+Gm7aj9fcAKlMuCW0Oym2P1wlrP7xr5ajPLCPtKXL74H39HTVpzTgdLr4pshH+ijFmdid4ONNh2Q9FwthJ/LWZ/tbvyjAlZ3c/K42m0VA8tH/4Xt34Y91syU4dFN+4HKOr7dpw1Fb5KIC/gZJScfrhPW3Z00ymyj1Fv2b3uaekfoof0U/X4TC+j9TiT7mb7gIuxzMVWbORPyF5MDA0HRMxZawJ1wPgMRQK0xDAPmnhxIwOLYe4H40b2/4HV+EPD+exZxJUvFt1bgHi6pOpcAyqgMPLrv7xeFqivO2Y2qq2AIUYV2OCET/oB+Of7oKifgsSgE8hnccRAB/C1OuGQvrHKz1YDLTOA269y1lWw2uDuGjZhZ5tdVmTMHUjFB9HAmQMqTn9hZm/zYZiKaVkoRV445b7mj8fH9uBM0d/mRH5fn/jZ/zmUmzBZl4zCZ8tSqjBb3/9yHvfdqQPuaBqrEyzQ52SHPFXbIs9qdoSwrnLcYt6mF623xexZoyrfvNwiiurhGEx4MHfMrR9naqsX6wYkJkS8nIetS+93lz/HBRWSn4E3nEtHdqMz1+Ao1Ye4Q89AxAxydGboCBiSFYwmhcbpz2/alXSlb0NO2YiJy8xEdX7HteIk5fYHFhYjWsuhQONyzE/+YPGPeLrVxuG/tSHm3DRK+Vtnp05LdUaKL5vEjg+wZnoKOrPwwA1+YH+RfVnmbzv8drxzGrdxjrPGhCRnwHuwW6SiUgmmXp2FNTg7D8CfwmZBLTgUHdkwpf51chKVHkKoci564Eg5l6GE5Gohg0WJ7bu79iLOD+yfh1eHD3Vk1mFAfeNUcn+3sQQ79bbp/y8GMDZBgqlonu+oyGUDayRe3XjctRZURBR6k7EEUNEMskkBZNK7z/Vu2/ZixWpM4DJUq5+K4au1Ng8oh2KQckTU3M0g1Y5eg+fPvBSO0xilxXQ46JV87q9XeGj8w7NBfBdj1pjkFmSZWNTfg0Ub71C0bEIpYlBQYuMOlnS6VRiOUBEBjcUE4lYkkkm+mHd9213rcHNZtzzBoAO18E5H75UC7PVpjFD0eYYVV+qynf+tu2X6axuXCdfMkOFAbcCb2TXZYb3dX2NiyxuLhIjiWNDlrB61xLEUUcZRK0sSKx68fYIR1JUHL4YRMRKwOOJ5TRAJoptbR5sOYh5+oZhkb26UrdQqz6fDRjqtKkeAI8ctUXSm9tkf9lb++ZUOSoPN+vUCUH8S1m9qSq3q/wLKKpTxZgQkCLGSDhIg7feAGDPTwQgaLIyXnUdOoxWqduSgbWQiXx6ANeASCaZFB3deYefVqGvX3hrCHJRecnw0gM5gGp9pSUIRW16YnvazE2GJ/YXjJ5xfc31PnPCdPzhb8bmkfaIcKZsBwaM7+dYtUkUWJ0qrK6dtBkD6J35aJgwiT2TPX5nODnP0a3h9caVMtGREuBaGUQyDdiXllKN+a++cXLTlJNNvkt0p/62SIPvYT92YUcvFDN/KBiEkK+cSpNNSytLvFnuVDv+zc7pu3Vnc1SBg+nAa1F/yMIwnlAkkhmyOLN/vR7AByBMhGIRgAeuDC5H+XwAPiIJWcDtACvJEkNEUiZWIM77YeA+DJg0CY9hNC450gdFci4y+F8+QBkAn74lu65yVCfU+JdN1yFNehtx7sJ+kyvgNcpW1XmbO7tvXCcUT4CwBsCDOIjvgIc3NiAFrj5h1CLug/3kSu/Jn4JoZiAotwbNXpSKWwGX56tsAK9nlulyapdAVCP7ZyianQ2R8+2hTJQAkCOp2taPoZiMPz24/9c1+hX4w/pAMMR2WU1NUYOfEUI+UfQVAfR5BT7CicLhT+PVG3OebH7mZMgU1ABQB4RohJeBq/EzPIBqOlTr/PB22zECipeS9u4DcO5GHKiDoqpxcKBiwVA9fl99DzjYutPan1DhX/b0l3LY8yrewkUpmqhc6nVO04ZsssGcHtU6OwDQa2vQPq0rZCowTEWmSht0mx/YByJK27UJax8CxTEyEZxLNWMLYD0/ND10/pPZYU/jF06MRWpZQkQHBZdQfyQ5mB1ePK16JTpRExmkyRiGf3eJ4/Upo+vsUT4Bit+7BDki820Cp/VYxBgfSYxCQUcOoOqOjX3DpiH5c42lz2q1Bf5xu0xU3L7ufe81kIkYImLIzmqrj9V4rwk9fB2LQoxBT1R9vxnaEqNxKoAylcYYLqgbcWwIOo7veapZG0zI3wQB/9TbZWzJiMlVSwDkAigu14Z5WaYoJ6slTi/JFEIc1fTj3A1/bZk/ZTHgKttvDcmfPwSZmOK2TfgJIJkhYoikDKmw9uQ0WnFZyj++x5H7Xv7Wyaya/jsK06s1V0MxYv7wsRAy1y25Adj3HXLo9xdaga/wb7Lu3qHJEQyNCV8C+Hyd2+iVtCI5JS7KOrVcSIW4j+gEEMrt8JqseJFjBnW0sGn3EWSiqHYXPpsGkumiSJG6+Ji8PKf7eLtlHJJCTEPJkBecYGmSPAaK1EFDGO1escN0/eKU5C/zz47NdlQD968HfMArwI4T/pBD4004N/5F2KGYnsqxFDNKjCQKYY0ghIxHH4TiMHUBMsUNfXUpyQzD0N48UNzLwHzI9Idrcz4e/d0m9GeFhu0ElgxRDenPKA7hRJbt/gwock8vSl5etFDidz0yjq7E7UfWFdXhP63868Swp4utHhm6G4qjYkjFRrURhmHUUU6ldRf+hLhM4gD/oKBLtDx6j91obAxZcqAFEXXlS8C9IJIZIoZodqkvdeVQj7Uv4TXbVWjMtt5zduG5drjFTHsbjk3DuIDG5uFqDQFNH9/oMh+63BAYB8V5IIoB0WZOHY1mdM38gQfwHIqNnBRlJUNEDntlIea0dRQfR9xyYiPYhMiWmkljbvqbxbNyvPVXAAzR6jvG4JkbQYxMRAzRlBLHIuCz+6O+cUAVcCIHaGyDfKH/s11QnBm0Ry08fqQ9ecysxPxK1OlCnsyzULwB/AUDnsfmJIuhW91pOIK4GrdaHY05kpzpEUkds1wobpS2TUUcuaZg13P636vLcG3R+FBMmGEBQER+mw+b8QURQwwRyXnlp5Jevg1LVltOZECROrp9wdFaqMy6j66Foptp6hEH0yLxPGe/RtjTVWWa0IP/VM0nCdqO3IY5jhcAXA1nrl+QKNGncZtjXCxm6NHJmWcfRhwZPGgsT7K3J4/Kt+aIAbnAgdEgot4hUOiISKa4xPKbvLgBUxoHPejz/O26Bd0n2vD+X+1NB1PtZVC08BtVOFs3U6gJHKSpS5LPd9c1YxoU+4EVuOi+zgrydbayM7ctBlC5NVXWiZLZZ/OqvWbOpYkEgiW/3YE4wrt4H9fXfTkCmlh57qXZ6fgYIJJDYeDvuMAQMSQTUWZKy8bKpVcMaRzWlfU4gGbx5KUFLFxcQ2IFgKZde1fxiCQ/LI6GCc7ZVwy6ZHcaABtgQ5wA4L2p9V5POEe246KnGxwG1ijKXm2Aj/aY7RZdknPQ3rmIoyF2bL97oXvLkK59IDMfNBw7HUGClPh7KqB5EySFGPKG67rlB80ta6c/21d7OscO3HuWbft1oXQUgb1Z15ZD8enml634dOuKLesR3iFy3Fij2Yq4yRj7HjAI+AjAgyvKwuZes2bEN4gbWXgqsVNl5MOJXCDZlxp2eshe0PAsgDmgCIMDWM5vGo8RhlHFY/MF3nUPFP1JwGxc2VYNIYYB73OIY1GWDdx++m58j7jNj/uhcF8xSwVF4/e4/duFOx1HehNY/KEKf7L/1qm284Ghb2DA9t6iPqsc5riIrPN7RS+xckJf4o4bAaTMIeLwDVCMOzJGj08gNHWubbMsfh2YeBO2F0FKsoHncdHPuOgAFIskoO3e906BuzUTcbZHzh4DyuoA9fj3tnXnMbvDAF7G/iMbVozCGGyB4quw7LJx6tjw3Yj7cX8P61aRLiarSHQJFi7GS3wstX4eAPFxuoTDp8CQz5/wVWjXvXHrHl+AbJlb+yAOT7LPO2jgDUuJwRbAWtA7M+S6RfXFyh5+euvHOR1DJl9bEXB1P5w3Mt2HS5HclOPcNeuK8TOiifsn+l6oS7UX78BdeOCyEve69qdunrn6FShGZUqMj3VWZ56fvRaKvFGx5FhMJIoEY9lShA3LDB/Vhvj00wC/glz88lV44J6Tz4Y6K1zbkrq2XDEi+zYied+k65EB0EUyaSyuoaZsjBlnizTy1+e8m6WvzDkxYeXY9NxETwkAKs4wZljTEoNtvqBlXkOyWZWRANif6J9p/WXv83KB+9RTO4AH8y1mr79PFK0B/6Fi4PBJrk/H6FWizqJuk3lOR5KsEzXBjrkAfPNpsqV8NUry2+9t7Dc6p15QZ+qkEJO1AQcykhlN1AF8PaMbgY3Qz5EvDVkf9A9DrmFqjP1hIfoPe4cj6XsSWkqRDbcYMGurqiI5J3ypdb7AKUs4WgyFf3C/vW7OtNwTe/EzoE+UWWNCgkmydJW3QDEnxSDGJJERRNnC60nmiCKqmMVnsH8CiDlk0y7YAvWMhCtrj4cTRpwpUvdrYtZRQNWFFNHTbMSAaqAA9x8PDEH3U5koehIdWPKPVmAxCgHzWCh+V3XkmIBejEXFR3WnYkncQhFx9+5Iaiu5Pv+X3/AJgLV9ncaO3JSQ1Fh6EnEVvRwjq0SWlQRGFESBWF1YFTK4rJcCqLyLRmcBqL12/DOZktV70houD8YYHb56b4RHFKN8IpAC5G/BiGDL1ICpB7pwDkxAzW+Zy5KkVPpBRStlHxQsnyCoskz8dux5IKWj8bTLv9MAIHEtYx9rO7O+ftTVuAJAT8zSn3u8VWY04VbElZVJrBiTRUkUgypOZoiJaqJsSMNseQBA61QyaGe/iQOjJi6t03WvFvLMc6g3I4xvsdAc8Ng1NgxYDfwMRIZ/g+uwZJwMOJCXsRT3ARuQgHwA6kV8XswIFB0vBpbar+5ytBsbMRZxSbfg71/iD9Mp58D84oBKChZgwJdBUdISMVrZYo+xYUHURlSyyS+PcaY7VuBtEBOCInwtMg7NpuMpLx0yTWurkdjoozHPiTX3NGu8HCerSNTVhgNhW/Mjnea0Kf4qeV8lUxHtuMUFTv1B4nEAt7GFFote41PX9ozK1nXWGIRsLg/rgKG9pt5YcYPTkH7SlAG8USc5Cpv6rRFBLU1G3OxMURWVGS6i92VpGSOvjvHECgbWpQokHoSCDCpU3vy7WDj+rpo7jzXWXsiXbPwpEllVg7XinHUtybJKkhhZaNH11enkgjYvV0b7kZldMlHVND+zqVuKaPoAXG5OGBJYZqP6mllPabXHXF51iTcTigndWScMxe3RoNkVwSlgnzuWao+KJNoOTX1rBoA1VYyglkVZE1H7QpJXEvkoyWonbxUMzskAPnyMiEXXzBaXsdBWtM+RcjpN0iTYzz28DH3qiftPP7rd74DieqD6g1OGVDwmgdKb7fMWHB59w8vQ5mEk/HeKeAbWzYVNWc+/iK9ybNO+cEz8/mZLV0ci4j7NO8zMnFew9xesAlDxu0vVq1EHw7buebgoL5cPirIYkyIGXmJY8vMRzpHZ1xYTMk8tA2DPJJGdaR/cErKmhDSGelOfLuizDeq/dx9U0fRdBvTKLiieAVbCsn0Slk1+5p7SMZNRMS+nCcgPwQidZEUzsM2+SWP+Gj3kRKU68MThdM4gdwCvDtY7JU/6NbkHt2Ej4orVYR2r8kUixqaZRxBX18dzQdEQ0EdYQWLJwHEqg1+l4imccBKK2gTKHoqOBd+2jhkeE/VRtnZfRJWr+xaTvsxuboIAnrWOApYjTrrmOQBFByABh4EL+PrBjejTVei6oTh7ZisHVesD+WN3YcbcgozKYMyEi6ZUWznG5U8J33MUX56MqgyCyCXzxvoleAxxD081CladZBZZUSOLPBfVRnWSRsuHOSFj/cz1gFlDJiNcl25sGTL49y0xhqn2mfU9pTj6FpJdpdBMe82UAMXNiHMvwqRHtk1Bym1omTPF/cGoaw9iMybsDeHNDpTtOl+Pm/D4+eEYZc1p5KSI1YO4sr5Mbe3GuhEzMBdx3/ucst4bEFht+7QaDPjYqXH6JE+UoajIRoK8X9PPBEOSXuQChVHb28BbGZS+AE5g44w5PTTftuu9aNvumZ6t+1u36E9Z8QNaePVQ7Jqhb7//yLZtg67ZNCZb85s7XNRcf7M6Ucy48M1X4g3OnW6cGYkJfaL6ZGBMYb530OnjO1POsgVaw5MArv6xvM6g6gtrE48kIu5y1hh0q2OxsN5u7boVcYU2iZNYNbHEMDGW5dioltGZREniOJ/Wbz0GIJ3UpYglhCOstvnS84xPTKFIZhmIGE46geJLTfQnbXdEbwwM4TPHxNpaaVCirMk6p1s6mB+c6MxEggx1YRZzszTs1xRPd6RxmHeKVt8UQxBxG6b089Gohw/vnL0fuVGzyBOr4rRiosP6ywsARmJ8BqcOmyRWw8osy+hJLbDEkiSzsiwxJlf5N4uZKFHoBiHF4+P1MY/T41bpIjRq2EYisghXYAZW0Z+E3bL5qsObNOHa6vZE+DUW23Rtg6VFE8sscyKtAyWqyd6rL1hD6ck1jVL9Eb1ZI8aen4W49bNPZASp3RwYsh+KA31RhmUckRBLXFAvJoaBN88SsX6KeSROFqVgzC+zQoyIkWVOlmOm7qHVgIa0CxHTMYLIt360PiLzWjeXfjKZiLjQFT9HZnTQn6SOEvcYs6AZnimyiRdG6wyZWUHqgN7rs7uxBzCOKpaWG22/N8WcGkpsMGhCXg4PQjGswRJLdQeDZucSKEZEuFg06lOHeS+FBx+bhLgUs8ajERiejUqyyAlMlEgmiZUlkmQuknEm8TLUEfUC0aJ+O2/ep0/rtrRLrb2VmSCigBGY9lAD/SnY7/QMO7E+oHMOZjBiweG285btCZpVlGRz5eI9QJ03NHj5sJxDotbCGx1Z0ZYm/1FcNHNDMWvuDGpcyxF3R77ZJLFahtSGsMqvDVM5sKPGnyzoGBJ4huFZPWcI8ayKI5mV1JIU86eH/X9BKEL6zrG+AsEdMfq0rNsj5EXDQ/JAit67ADxOf4qoRHakK68581hzVvIej0qbKbZflWASeHVKBO8AFjlRP6QgyZPItJ4yVw3vFtiY/OhzjegA7lo9tiU/HIhKnJD6It7pjUpuAxfQaMjH9xXXP/geFOOHejVhlmUlYhlBEKNGUYoJIiOzMY60kqxO2wsc6SF/IUJ5PjeZ197rsETN1lzz4dVriCjlPDD8hdEUJxOR2G3VJHSLXcaexmgSrikPJGh+zw+f1eq7BQHvAZHkZK3RJ50L9vip/qzvXI5PKrkLRVA8/P7kxuQQGxDPztiCAFDl1EYlLhIJqngKcYykrwc+OeCjCM/JMklRLsxIsigKGoYVeJkVGJYVJePhhzFRJq7w0ZiBYiKfmfW7LqbRGymvRUVEmsAYXOHrImJoQHObj5nQhIzcpMFtN91/pNPtGtVWq/kuUWfoD+ITrI/05AXS3Dq+UTruydJMZhgDr5mCawD8mmb3BBgV10ZthSsBzHKJcjgixiRelNUxbeWUL6BwWFz6YIB4WWQEJhjmBVETZSVWUkmCzMSk5I7UkyNRX08RPUStLMjsELs7zDFSVOp/YA0RsTKApyfRn9r7GnrNgVO5qpsMpxckfqPiJc7fbQfrVqWYARwWzLxbr9O4I63akr7kECOnZAcuw0UrtuX1GEI+T8skxN1mDPCMpOdYUWK5sDZs6l4AOEN6kdMwIsMyqpiOjbHqGC8TySQzMhH5E4UEUxEAOjcGNKB0kJpIJqLwmHcpbv6GS/2DaIBMJHa60pmmOWn+QJYmsuN0UO2KXki/E5pmLtUJ4NpuoysxIrr6stYEJrcIp9paUziGgNsw4L516Z3m5oKOEd9DUcczgbCfBHWQDURMlSO/gmJdU4xTs1EiSRPWRQVGHeEZSZJIFESSBJEXJU1U6DlxlOoKVsgMSxIljTjFsCSy3MufQCaSGGBiCuhPSW7NyStUhUmGpOopfR+0GwqLrAFt6tZIlz+VrgHQqzOFhk9q041pb2dTb4/exDi8avvNGLD0gCFm9rGu5PbhUNwtBmIcyaLgUDMp1D/8+GOIs8ZiEoVZUQxFAyGj36/xEyvzIitpRY4RIqEEalG3Y3wZvbQAEseTyO4aPIXj5Sin9qeUEpHIYutVg5YQySSTooIJmFgJ3RdUVQ3Ad4dltbHNfAX0rWHJDYUjUQq4u72xUtfi0RpHk92bmZP5C4BfgTGY21bcrhe8THDk+1CUiOoQqxEZE6PqJpFiOs8924CNHCuIvMSxHJnUbq02YmREknmJYlyMeF4XlNPCqXfhZ1B3BqJ6ExNSDfZuUWspyvJOMEQUVAGCH0QyDQgYDN67C3/wZe5JN1Wer2Gazg13bjgGV2uwxQjFiOPZYnNxrMDr0kXTAyqdMRwKfnoDUITnoFjcb+5hA0Fb5SRgnchLCTKn1UQkIYHRBpPOXoU4Ts1zAiuxDM9KDM8xMZHlJJHh+YhKFrgYL8qq8EFgG2jdcASsZtmvTwvzaoPg57np+84SkU+LjTe4nqU/VWlU/NC0hPOt3axzdtECfazGNuiC46hInlBbOQDWqc3adtJh4wp0Ulq3qt0Uy/W/MeQFPIe4T8Z3p9tVQYuj6Cf0YVMw5tJHxWiMlfQRhuSomwk7gBCJnDoqUZh3M1wkqhZYkmVejhEjS2qBJUYOaxJO3gn3l5QcBjEMEfPxyEEMQzLDYAJLccAoPM7IJJNCvhBsdGdUwezv0gw6jL91WINDG9Y0QmjycR1QdEnHZa+vvSgx+4KjobUjsT2U50A5Ltqtada6re02Te8yKP7iYPQ+dZRR8WyfLmDw5DcgzqgSw1GOEyloiURYKagjWeYkWSJGJFYWWFZkmDpLxUQ0vEyrM6GYBdT5NaHZGD4BHeM6iORVqeMQxjIimRhS3A6svbID4M9VcQB+evKds7fjUZRuuvwEQTFk1KfZCU1tOWUArHldLhNpYvgawBkMuKQ956RXrB166GYARaGolviYEJZSAmqvoce8+aHXgFgn8aJAgkolShzDkUwSkUzESSwjMBIjy4xsZfSFHMSh9Jt9GrDklpPoChku3xgalvqsLEnEyDv3MMTIDMl0UUHPfJMlig9TmYrsHwGr51JRc6QAWvkhg1WGDpyph6UAl1l7fCqqTL16g7Xjsw34fRSwFkB1d70tVN3pGfY5Bkwq5khmWZKTJSJJljUha6cRyCzkSCbihBgnMIwsMwwf5RlO5kggkZMYmWGiKpk1dlwG2teE6jvkRK488esFhhRPmSBGBV1BMe8zRwPmqDFnp2CORsgTdljMib4a+B09Tgnl2JHaxJgLLYhI6fLe7QAc9mjEFQ0GDi0bP7nVaxPCLU396/F3AhqheGFNWau/NqWwxbLr6dUA1gciEdmuN5wXdAFOjHmZgDYJ+OV8WJZFNsbKxDISy5AsqAQiRiBOYohkRpZYiZWjiVgG8oZRfZPbaBz7WveU0QX2QhfHReX12B2KiYLEMEDSsprC6N+v4bIhN7vht1tgRtwn7bULjsKe+KMnAEWvg2cusLKnExXPT+Lm8InqQ/N9iLsLcd+bkiJTgudH9j4KRWoPH+BFqyeWEnVpJJJ1IaIWXA5TBk9MhJc04UiUlxhJYCQKS8RKRLKgEiUmJhIXZYO34jbQj6dQc22HOXX48bWJsXxfcVNAE+E7Hj2hFViSWGkB0vI8RWLN3JBlWqxLhsZDXAK2Ld41bWisf8kxBApWRmUoAhFzTCpMMO+9vbfjRmaxqUabkssCGIl7AYzblhIMa439PcP2LkfcHVqDyMRUpBE1UUZgBU7rSx8PbDgdliSTyER1GjnCkCyrowzHSawskaiOympZlhiJk7jIjRi3j7oDCCdEZF7Xn3hIr1EFBFbdGSAiXaC3KpRaSXEMEVnYYlk0gk1Su/I90X0eCxsQ5wrQmBysCAXHa0K6rKi/OL/rUJvrdDuleoqj7wNNz93SjznAc0cSYltyMvzdRZueAU47GTVPbq26TqXyG2KSxPtzfFAsz+P5kMTrIxIj88QyMZXExFiRU0TVrCSSNka8oMo9DgV9shaB9EBMZWZvfo0XoupebblzCxExLY5/nB38CQ2QiWb7JmqSbd1WtyWhJh9DzB3dLeKl859SJ+S6E6FgdBFnAqMWMlJqzv3GfavSuFN1xW8DG8bd8wjiNuX5XUmym22d9SOqgIagRlCFo8nRiCbAxqIkuwzOIIAKOWISNH4TK8VisizzEhtmWVmK8TFVTOJkIaoWRUmMJf8GBckS7CO6w8as3BkusyvEU2qCq5iItAFvlz37BP1J0uiCze4zg/w5Rmlj0gNZP7MRmhYoUmvC5tEAxsRSWK6Qp54h6zRN9hk9puZMb99VLgDdKxB39Yn8fk1Q5Ri6AygDno7KQVVUrRZICOuCxIgM+RBnNrN+KcaHJDXPsawksqLISoygEkjmJYGVGYkXZLL26PYvB0BHj6B75Elvbu479bXuEQFtqtx4bBQR5fnPHWeGnZOJGCJiqJ8Ve73eaBGNTRb7Rz5uO56k05kEcGlGnR9At85lDfo78vozN5zjD2X7grnB4qpLU7YAmxejAlj6Va4zlsiI7qzq+/7aB2BIoS6qZmISp+MlrazjJRXD6QzA2W6RI1aWGVEmmVhiGJZYiZVYRiaZl1mSZZah/48oOAG0qXzfBnw/71p7nwnHPIdQmdKgRJRCSqaUaBKKCinJPL4oRRkyRhEilSIpSoWkUqHMMs8zZ3Cmvdd6n/vbp359/+vKTUe1y69aOw6/fG4v1Np09YbKTT99N0g/XiY/SHPXA1I68/T+88W3ggIIwLjLPX8pPafJtXr1vJdpZ/8RqZFfes81Sf6WoIZNiObVLFnZRY7XPbn9+1I7c07GY5Wu2tZ/W2vvsZ1sofkptfaaEn4seu4orM3JjqcS4nlKdYiH4pKa2UI1qzMp8I2JeCpCpfGc8wkR0DgRj+J8QKNXr/l5mLXvoNq9Nr/8ibwS6T9m/BWrfD4Q/+dG9QCYMOPbjHbf4D/JqZXKZRetUvxq3umz9tzU2+NHT26uFX++aGqFiNiEErXyi5a/UvpKxfsuHDqfs7lM8rmSKSO7c56119ghNqHrumhqmri8UiduzbFj7c7jzPfjRJxeEPXpOz9WcM2Wttau/TmS68fFaZ6npEcExnPOhDQMDTUU+nEInB8v8dMzdswRnJhoISSw9K+GEJJofrEnkfCX/aL6OyD+lVTxSNqJvFqZxw/nlX3SpmVdjVe5q12sBdAgVtkmlC1epuBsZq4pU6dL7cp7qp6+tlTu8f5P3HVg9pu5tvdVa8v+FonF/dy0U1XWtcm0CbeXMhIwzSUxrkKVoMSFmjvGjLN2XTweD4uI56AACONpxClFnAidCMWQEAZFY2WSq9nduGIt/lHK1sU/Kv1aD4XOfFmq5Hb8JxO/pZ69knYl391wufvErLTTsbP5rR+weSlXy8IuHWmRXLRio5y6Sek7X6mCGys1vHggL89aW+w9+621bewj1vY79fN1ueHppL8bBaOsHZUcVQcJoIgCLurHTfrup6y1N9m69dMlZkQAgaioE42GPo0TX4XOACREvXhabpk99sk4Uq3FP76yNUCBYHWfHii00dpq8/Gf+yvlFT/+5+JI0SLlT9oVdUqWKlW02KWtQ09GSlQvabdZW/bg7ZdSalfILZtXJ/TTevoXYjdnW2u7TbXznrb/2nUwGs3yw2In/R32Bmv3OWoEjhIa38S0RHbJy965Ch9Zu+Srq8l+YByNU+fTUEyB5yQWcRQHXz2KSOCFXjxJk1+xNhWR9y0jqjDP1/rV80IXicS2VAbg/Gp21lMBQAEEuLVs1qVDd2dlhWe+qfPAsW0ZqfX3N4wWdIknFzHH7YUmtlaR0ilF8/YnZcu3UsKXC43U1RpqrT1lbYr9R+vjeRr3i2bX3ZtiC8V9RkNo6MclN0zKy/CuVNnR9w2bUKSsBkZpYCCK0CPFo4sqnUgAaiC+AxAKil042MMWTUbgVQyKurhG4kllHbL9WIqNdgGQW2yN/e3EcvwnLT2j6snssqleWu7JtC2VvOTy6W6/3JqTYbK9VUdpi57JLn0gJa9kXpnKpU4fTTmUlBpIxVYPXh+euJSZ1t6zrzTfHIkaCQWpl2P7n7HWVox4zvmS7ERTjKYYPy8KL2oi1n55LDcSD0wIUkQMCNIJACUpgA+FqOcJg6jP22yvipDAnr4rfjK73OVa6cGZXXXg22FWgAN18m3lIhaCf0VOXaphk1Ka7KxV5M6PPrE2Vv3PSpfyr42cy9hx3MrP9q/aJ9Ja1cvNvRp5yES8fWVPuL0lqltrm2ya9kEjO9Tea23NRw95fvGMEsewziaUTaPn+UGoSUgOPVMCRXMrbb3JWrvcXl/b9yKgwNBBTJDkqQEpEaWB+gSMqhJGkF9lcxtr7wCdPXsLLmQXv7O6LV3iTFD85/PXXwVwtkJRW6FIJv4hwLWlgiJ/tTpdqf4v9R9av9fesf/k/rsPZI0Jg/ipi7a/tUVysnP2l88qUSxyvGSk2NKdNfPKJm2zCdmv2Sr2H416nI4W1yBe0qT+8aq1dldeaJS5JgizEcYKcv2kuBLmqLUr18SFBRHSeUAsnpKv9OLiaSAxJ4o4DDSM5ImAfn7pI91t/ztw4ZbBB9rg8IXKLbqevT7pcm7lqie+ag/gclXfHj52Fv9JL7Lv2u231btjV7E95T4+tPL5s8Xzi35XsWOaufhnlq1hbXayy6tRKa1CrNi5HVUPLj6YlpJ2YV3fQaN7VPttypkXbaa1NrVKvohLzysRqzLfWtvlnIvGjElWow5xF6YGXlAko9F8m5BcxhVAfdBT0CjoOTgvpIHzAEc1NAoHL0TZI8kHmllrgTL24g1extV0m9Ug6aoXLZmz8OcXAYiUsgd+PQwIBACTr41Fz1d5uMihImG4aPWqztVuzK/nH2XoR3bebhPk8qWrx/Nz6oZ/V696a+Vrr98lRWkL9V9g11g7xtp2f55NQZFc/3KVsLktVKZKQTQOyUnNjITROKNxLZJ8pdTxm6y1n/8ZSQuSRBAaGAJgRNQY37loSANADQhAfS+rdLxM2Nba0fBhM8tHc3OSm2ZXKJ+SHCuR2W3HIAAebrfb7HkARKFUc9Opd6+5p875yMPZv/9ds/a5zRebbv5xRexsrTPX24TT5i/v78MSvZp7IvPIDS75ytmLcXv/YGvtX3ZyZ2vt33airYRciccLok0+e9laG48b9bysqEbU9z2yiAS5JXa1n2ATKlZLYsSp70ifCo8GIjAKL85oADEKQij0nWFB6Z+G25RKiGZ1CJIiGvcu1C5AEESM2jsGAihIa2AXzroN/1+VIrr/hlJxk1y+WK2LRUv4BWHLyCGXeSrTpx1oF0ux7LTl3rnaxbLKXigRuSN6xcQu2kw2f6RzMOknsYVWTquac4lBQTbCynt7pdpzu4tHGJdoPK0ABV40C0GBSc71kzTH2pV785IKDJRCGuc5L6RRCXwJfZPvC5RGvFDUUw/0w7J/WWsHouEZe6lM8XhG0v5Gu6KnS3rUd5c8DcAPn7R/2834T+X8YgcKSgQlJJ6fl2Jtx7LFg0h1DApxQc5Ya38/c3x70vqTKdem6ob8dhcbNI7mH8q0dlnLATbfLtpt7XprX3/jniuXQr+y6K+9baFIyDASxCOxJBPJ9vKMC3Gp4p57baEzpb2YAWhANaQf0nhhIIz5ooHvwcER8GImUmAKSh5L/qmH7WdR72+7unujYxuqD91Rpmaj69Mrjiuf3RdgbqTNuI9+qSP4n7wKuzJPt2xZ/JB/tHLjGccbn/IO14ukW4f8suetteXOXT4fXCyXfFtWtZ1F7ryc7F93496brLVbS7Yue3zt5mTbzNpL5XOvRmNB6HK2tptmE564nFUkLCGhasxFM0tmpxZJjXpBPK/KHmsLjuYk06gJAUMR54mqF1EmOecZR/ogBPAQRsKknNLxagcH2icsGp+xv7S9M/PXqj9nvpyeVcZV2xv/ygpw1llb8YPmIP5l7s4//PkdlS7+dfqO9Muly2TpX3+VzNwzOzPrXI2otfaen079mTRlx45aP50tlX2SyRlZ19dMsglf1mnJdXZOS2ttV2tr3lHKJV1OLqj/mbX2kXIiyS7LhBHxPBP1S+bFCiS39JVHbKFKRcNQPaUxdJ6jRyH+oR41iCqNGpKACE0Yzay82dqXLTKNzaxazl0s8uD6xpeLXfXPZAXpdT0xJ0vX/Sv/QnmAgDJw+SVyU+LprVJyz1+59NU9v10tUi7jhvSis6Jnb6qXZhNOndnlb72Ydyvj/Q+fDq5G6+Wll7cJnxSpfk32V/a03WxHWXtTneIFHiXwpUhJa23V8gdSAk2FB1OQ6mLJzsVcsatljz9jrV17OhpVJxoH1BgJNapGNE41CBGJR0IlfaMIvcCPI0jKuuYLa2t2ReW4vVLtuqQzxe9+yNcUpIfR0w80H3PSnkl/fPo1E8rHz1nC/iv327caLLbHp6bWuCbrj9PpXWfNqmYfsL+3OWKtXZRx03Vl7FvWTozV67Dmhlm1t5YKkm2hPY/ZzdbOtP8ocimmkurK7WhuC13YdePFJDjJdxq7kBLS9yTlStLf99lCFVIRMaksci6SdjWihs7EDAITGBSoIogA4nx6QqdJgRSUOXLTJ9ZWHoAC2p3dG8a3X//c8UqN6t5aJsxt49uEiLE2y5a5eM5KaP/xbIkldsjkJsVt8WuesPZoU1v6za49G75b5XRFmxCtVJV24wrb8zN77ZmazQ9m76saO2gTlj9iaf9V1p7el510XgtK/NrRFtpakUGRgPlJWpDMqImr53kwl0r//GhZaydWPSeqKEhX5wcCGEacwHgQX9V4gefoqQnFEz8g/JzSZ2/7yNoSFoQ9+GjjyJ818uveVizWJCPyU3GpvjlrU0p6zaBsFrxIDaKBtfdZe7XKx9ZOt1ftueb2B3tXbWsPRurkvrzu4O02oVn9TrFGd9iTobX1zmWfjVSqcLC4TWj0baxuy01JO/WVaZ794Od9l1xycU/8SEGKtan9HJKvgl7Ml9D4UYcgEk+OXbd9jC20vll2ylVNikF8gQAg4FMoRkj46hkqDGjUM0ajBUXP3rrc2qTP4bxOf1p767K765dIPRWxR/Oy1pR7pJy1VbvahRWslk+1qRGb0Nau/PqQvfmUtfargTa7XeSotbc8aM/aUk1/t7aMfWZf2m5r7dOrWtiMNntTWp+/9Jexvn3Ultlhbxhm+9p/XKl3TSzprHG1Vtt/7NkdhC4ljKqfEhzLSot6OUk5yWfLrOlj7aP22Zk3nC4TiZkwOcMnSIMQGjORkBANQy9U8QFSCA19Y3KKx8qNt3Zzkfsyn03qU3v50Jkzvmz56ouTnmqwOq/pI6cffrNtxqdT58z99OmcR6bFy4/v/FX3YdcN3PBAu151J2XsOIt6kxcO2Hp2Yu61PzXcPfKT7zp+iXee/HPZA7PqL3jvT6/areOzujZt0r9ppyXS5OryORPnfPJnwSsr38zatzl5bs8NH3asl/3TBG/ekwv3TV18X907Vi/YOXj858On2ox24zt+ENx11/3l7m36buNXR/Q7dqbT42/WqbBx9vGan9k1jxfJn/nmfT/G+en0L154IvJmlblvrZrZpXXfO2/44/bxrV9vsPzB+3YePrijYvTXXVubvfj50O1NZ7x/Zto3f028Z4wdPnfdwe2ran7avWR65FJSjaKvd5lV6aZZg29bsG57+U+fmTp+4uq1Y8bsn9ar1fgr6z9uO+idL7Hk3cfue7HFgl7Nyk+ZU27cotlzG+ObjA6zfytS71zKbVtyh36efvKj9Yte3Vl1rvm44+OtH6n3Qps1x2qeuJKLVyt94r16YGbWoGe/ePXrgxMHFx+2tX/Hqm/cvG3N0rtmdPjy3nm7hw6qesPgR+Z//9Ireyr3eapk31kvdLuz0brZeXV6b5h5YvbVewecePrr5E1+xfbjKnHciXDb0Fj9bj+XKDXly4MTht54y7Tlt2f0jo1Y88HOFz/ywlcWrH/vdL+WH7TotrXGL69+smf02/vG/Hrdn3fdl+oduu6ZZ88+/0b7OgvvWDKk032D21Tvakp9f8d3R/q8f8vSi29u7VTr4dwVFzqMrHd4zrSlFcul7i17/YOjWxz9cuuNvRvHJ3Y8mTb5QTtt/XvD3+23ss07H9zV8qmdbx2I/15z+5VG9/adu6Fi8MKwb/a/+27a4AGZC79750h0V16Lg/Mb/PXiu6/O+Pq3nU1eafPJqpo1ctImV64n6ZV/+K0PM9YdLrm01TMWW7w36vZ9fnbJM01W99vfBeFDP/3WLPP2D0cvLn+k6YgZpzpu6nB1Tv3pIRatPf7bxi4N3n26x0vffTj/coE3cdvdE6vM2z5o7/j1qz8d99FNX75/oUNkw+T88bl1blz92IjxbW9+4Z17nx3x/C13Fx30Rv34Sy++1GDTzaUv7f7pp/4d/ur7zFdPZP48Z9bwbTlPVivz2/y2azi0xm+/rBzwwezostXFfx1Y9nKfKRdXLex8asH75cZ2qXNw93fTP3pz1qCczGq/33XuwyI2b+SC5PW7fstsvbVZ+NtTDXJucLF6fmTl9iGZO/5++8cfmh6bel1+as4nmDY+vd+sFX/Pa9F434t/N3n78x4zP8vb+nbmtV/90vPgNRc7HF+558R3GZ0WNr0xd8FzHV/q1ve5vd3e6Plh2zrjZq9vUKd33a+/2VTi+6LHYp812vhC6rOZExr0qfZI1b7DPt4w9Iu3x9afEfl40IyWN1dOm8VxD6d9vrl01v0Hr9l06/tN3n3ptvMvP3fq25Zjyz325uMdhq5ZPTpz5N5f3rupzch3m9dZ231+dZmwvd1jrbaOemjpxOcOTziw/p7rkseOHn7loXpdW53MadphzfHbF67/bniJDpNTYsmLF7aotn592Y8Wv7500Hs9V/1au8WR4qVmV5lQpsaplfeNmDOpyuAVy9ovuH3ckB8O53askLxnSPX+excebIEO9x481PfRfiu3vFTu1UEXvn79Rlu+1Ysvl171+pSPsK7ryOdrDH2o2ks7+kwf9VqxjaWuLN7fp27pCm1qb9lU9/uFI5oWXXvyq3alf0v/9PlTnw4Y97f/ydDJw85MH79jzMPNs+/+dkrZvy9+EDzTrlz9D23j75/bsXVLapGZC0ftWzbiSe/EY1dfPDdgUePWrZbnlD05Yn4J74Mm97x1zYd37fnw1W3bk88VDQ73nf9z4zFJOd8tbfhkh3MfD+n0XXRXt2m//zb8lhen/ziu28p2q8r9kVsv//pweY0H6m+zbbpdnN45c9rIR1/dd6xq9WeXVzha9Zdujz7+05Vr+sxbP2FD1/o6s1uLepXGvTJnXUrs4ZbbezS9QZ6p+UXqres2d5vcP/2GBxrvT4n1HjK24thX/77lo253jhy/Z9xtY04embHi8ZaekR1P9Zi1uMncY416D319WbtVJQZWHp8ajZ7NyaiatfnPlrkXjn7W59rRo7wiK1fUvLLouvxPfzjSt9S27jUfs9/dldNi6SPj+9Z8as6ZrQ/sn7xw4K1dp9dqVn5yl5JTB09rf0v1NT/fVrHjA9998ciwK41dxsjetRoOvGXz13N61L/j9I2VyjZr/c70Jh22ZJr01WsWRL7LWrD18nM9n6/0y/Z+CyevnN7/71+evnn1t22SI/1rcvOluReGvT6/ecmcDi8MOH7QvLsop+1Dnad8e/3Y2OnB9Ua23Hf00PJYg/IDL16bGa799o4jIzudXVGn3ZP3jSp9Z88fFwxeVePkS3dWfuyDteOuTlr787wj856/N9m7+bqMP0Y1XVB7wJNfj15z58n92zaWPHH9qEm/Ljnx5T2PzN3YZcuMSUWHnT9xw4/flu/e7s21t33zcK83q56+bmzJ1rNuf3jQIzUvHum8+qv6U5ferw06tG113X06/My9yzPb3tyzsrqx6W/vih3OPlr9poL5L44dvfzZP46VbNV/Sc3Xfn2j17p3Xht976d3tWppT3V7oFnNmbN7925YYkXRfSPsXW91nrK3favH37Znuqw7el3dVfPLFjkwZ1ly9pDrr6m0YcrzO8fsnfzaO0NKbXTL4rXePrunqd3x5+UJrtWi7O8vz3vi07wLr6wefvDzhs/dY48Oat3k49diOcd/Pbbtz22P9wnuPTav/OPHjt/146Dk69o0rjBnwKLZu1Ijj6xu33bugNET66c1KnL6Xv1gz9mMn1a93HzcyiXpBwpeyC7bss3sXxp3WjLv0NwB5Qts3YL0ayLHyzWs/P1LY/8Y9mLLI8O/qHvm+sXv8OjCOhVqje77/oYngk7vDi8+c3/v1m3ubju20+bhj69vtf/DoZ1LjL11+tB3+73Xc+eOyPXLP5p2ctCAYPd3r11e99YHnZ8/+9nouosqLKxcq+XDP538cnnfLWszvqrbsdH9La87eqJCy2O79pQdcPvRG9NeKn3NqeZrvpxSeVaxh//YPu2Hvp+1PFdj2qXVD0+MDF/6yWerRr82c9SqbjU/3l8va9sb9Q+N2j8ufWd4aWnNzAVel6udl157d80nPu488Q7b89yEh+o+njQpr3SpUeGPQ4beeeRI31WP74+tWFBm4692ddsnZ+7LPvzp6+kdB7aaNqDf+kkDl7+8/a+RqwYuHvF1qyWn3hte4/U6H3/8285JFb/q3f7JNe1nrDI/HFrS8/0fXn7ufIu3F/1dPnXZyS/n/XFv4ylTBl2/fUV0xouftZw5auXDxTf2Sf+l/hc3Fj08/+YfG9Zt+lyLs73r/XSp0bH3Fx+p1j7YMmLPU4Or/5S1auPR/UVrbTu7Yfuru3uPb/nJ0Hc+nnVPMGHH3vFDczt34I2zhxwp0eOPR4ttPPvmZ0XKPzi/5KQvDjRLe+2atFPtH+s6qqo8+PnqXl13XPtbteQFpybuqHRu1/1NxhWZ3mrrqaMD3rwp52L/8ukVGr39RbuzddodmLmya7GDt6xo2aDF/A3+7j4t3lpcsXzd443GPfJI+2/njpy756M2vfac/3Ly1NxNKSuOVm39yR/nG751+LP1Zb7qv7Ttb3lJNzSrWub489+9XuVo8W+b3n3/S0sv1Bh+06Pt3+n5UPNVL3fc0KDZgIprupYo8djEL6c+cdOyu48UBCOLvFll3IIHGgzdsu2v4OOii648d3jEpS29dm+f9Na0E3O2Pzd1cKdrb3q4+0efvPJr9NHUrxftrvtQ6+knp44bl+UdvvnUKxm3vbfq8DMn5zT/9IeODft+9Oy6jyfYtDcOm9dTR3wwe36514qe3/fGiFMXnj9VYkaZn/s83eilAU/WmVxlwZ9JZlOrjN7Nlm98YFKn7IXTL92Y9svL6z/rs//s0mHNe6/6/o1x32x7NhjYvHyfd5/d8sAvn1asHSy577Gcju+tfqhY1hPnH1vx+ZRGk3fMahI5NOnlLS80rTdn5qi3fiwzb97Qvpv3ZzSqndZt5gcv9D+9ceB74z/5uFHSvYsWDdiQ8ffmpp065X83YkeXMpV6LPqjRGr7JXNW9Lm9Sq+RLdv379upyPSZvc9fCVcfu9Tu4Y8HjJxc989XKvTsvqX4kM1bTc7VYyeyPu/+5S8Dj1++FBv+9OqUGr9+nsq9+0b0Gb32j5Ka9tyh3jPDPb+udz+1Tp3frvr4B4e7+Rl/3Hyh/fyeL7SaV7PFni7jnzOTyjze77Xbat+YEb3yadu5Xw+e9NrCwVPHPPP1zeuWf/Lc7fFbX5nWrO8gxI7+NaR1JQw/8MNND2wrUvn9t1f32v3c48cGPDTl5m9afjmhRLGFK049sa/sLfe83HVf3x33DnnxlrpbLzW/tkuT0j/taTd3/tu3jbsQv3/I++1vfu+HNg22/Do99tbg7Rm1J/doEVw/scPW8rOL9u/Qd0Crdfc33jjn3gW9Bj07oPuObvrTX189t/H0K29bdjz19+7afds+1Wnzd09+7p27p3zqZtt1Xo8Luz5bmP/04udHjKnU9rriv/x498sVT9zze7imtrf0tZUrWt33xLh20+97qdvYuSVqDfp7axVT+0SL1+a8Nz+pa7Nf5/W5+ss3N9es1utExgytN07ee2dTsfl/7Iy0zZnUOnfrjPlvJr/VZOKpF+/rPDq5z46Gt/d+5a8uI7an/pB/ppp891uzX55PH7e996SXPj/WYumiG6p99tmNv7wzu06X889OPjr0QCy16yuP+Zm71mWeb9Du9Zpnp4+Yt6hbFzvqk3j9yi1zi334xAc3t6154Y9eFxemz350QcqK728uPvrJYOqz8cdHVhu9qdH9FQ5vnNR1zOz7K77ddfzK9stGJ9007L1hIxuUSPqg/kst07PmNHl09QsVhzR56pPp4z95qVfGLhud3mLJo62v+XLMc+/eOuC7pXrnDWO+Ptvc7zj8xNrk6j26mInZIkc35BVbPH/EBv/SAy+k3vhRsdYV51WYcPyX6ZdvfOil+KaGY5o2P9vx5LBx77lHktZM73/s5R/2zSg5Y/zd3x+87g9vQYWrN77eZOaS/pnvf/B+y4xleYPXTG1028C1kyr331WtZLdTnQcuffyF3QuH+8sm/FnyiyG7G3ae2ragZ9lFjSt7AwdvumHgmnc6/bJreNGja17ck1rsoQ8zpx0scnpXR93ZdVVSx/Ufm9mnVz1zIbrevNZr7PwDOc+23Nvw1ZTkmW22NFs4r8fZmfW+lmRTbNHkPdWO35ecemX+4mWDUp99efWMvYuHdD691mXM7jTh9/41ttQY3Gtp0KPf5Humvf/lhTblhzz1R43TD9X4vsKw7p/c1eqx94a8uqvbR9VeWfaSuyVSp+KCkbWH7S3+Rq/K/HzyYy2l+M9Pju0ztP644p/+fnbC6PdG/Tzm4AOxUoemzO3eKnLs9441ms9rVv/7vps/Gbq4654lv28/2+bKjCMlpjcaP3XKpx2WnDq35Ju3+67rNn7WuVGpw2cMX/BV8UoD+lxtfPOcp6KXf7y10Y+nM57v8ddVb36/37dnfb1pZTvd/dkrdd54ecdjwc/bIgfSGy9P72FG5aTvjJ5NGrP26bvHT/jqj8b3XZ0wrO/7zWTlqWBi8/ubdXy8esv7Rwxb99We17/rNO3jruWqd/6i1y9Za1La/7yy9g895nstWs2ZGVm85aNBBzsfbHvkgQ4zVtx4cm/L8wO/HDKh5o+lbs8oVtBp5uO79x5veG3RJueemHJFU7esfqDO5vM/PPvc5IIHGhR5vvItcypEeve8btc3i6a80nvsvDPe4M9efOrg+jH3j5r8kD0zv+LLx5tWuS7ttcHD7lo29/YBFQbctGjprLo37h326fvLZk745rGDGa3uvXvEvb1+3Vjxy3kdR1/57nwt9/w9vf11z45Y0mDl3nMvnD/UfHKdjW2HA9VvbdRw42/v7Vz8fafnH5qLW/7YuPuPxQvXrB4w9nis694v7PuHVszqX7HUznufzqyxrO0NqVcbFZzccXBvhXObu33SPyNl2plZz93WYkXPobfaXkff3rax6YNvDSqYlbHbi1yumt6/xtplPUvNPNiuaImTlbKz+MZH7zzSd37j0asO3PvYpPG9692aPrvWzvE916+ZdfLdvfknb3jwcOkpKw9duWBPTMyprX0+mrqy1uEaadPvOTNqYPIdvbD77IyfntsyM7NO+Hf1g6u2/zohtf/V5U/0e71d7y5a5936ecWvWfbmnd2e/X7KiOsvdLJNc8ZWv/hB84+6xbcuXTJmaI+xR3p2qbysQzi7z74S69f89vSsHnx77f0fRm/eWbnsR+GMm9KKPl207lsHjy3vMOObMfsKXj8wokcfv/09zc63G7lx0ndj6/acfTBm555amPJys1veaJ7f5UiFo4+5N5teX7HOtw9XPntzpYFVHt/c8M3k4o9sLX/t5/ltmg99quTjbbKOVmsUz65wf59Vd1dIrV6s9Z1vLZrOFc9tbLpsabWGo1sd37bhmfYNPigy780v7ujRr/6BqVs7P7N27eHRMyd9U3PMlToTmy0c+no0trpflxfPtB5QtGDW7ac6j3x44LZlKyf0qjWxzhONBva78u20o+M77qyTs6nfa5vaPdtu1qD6zzc40vrMm+8fa/PYYw/UWl9jm9+96ohIv6cGZK4btu/QV1VqPt3r45d7PvvyW3e/UW3c2q79J02es+qRW/vOubRk0vrXHn1z6bHhZcesffDAky0LBvd9rWT35V3eOTa11pk6326q3fye19aM69RrwjNV8lt36Zd+3cWxnYd/cbnMU8kNhvXNHp3R7lXZsOmppmNaNev/TZONZSYO+mbiQ10fHP/lG1mHP/q7/KEN66J9vxt5S+vqka8LxrS7e8PTY/Ze2Dm+1/eXcqf5XeZMGhN7q8fQbsPqfb7442eX1Cu25JY1ZZn3XssP7ln55qbFd874In44+s7YjjsevHLL1+uerPvw8A/P9Osxbdfm0yeO/P4We8YumAHJh4e89/C+657aeOahPndPXdjv0tpXX60wpfukezqPeqJd9VLjnx/62pipemfzV56v/ePcxlU3jlyks36cM3rm0bmPPjHutinBzXPvmvXutyvT3z1QQV89nrrl+wFDVo2ddLbNj0fn2HrzV3Rf9cXh4i9cuP3tnIpFBo2e0GH3i9fU6PXcytbjqn8yucrahkc3rDjV3X6dtvuNk3+3eXLgkHaniq8t+3vRCc1eeGXzYM7Y93j3ukMyL86dcOqdOw9ETz54sk/NbR+8vrZjyyEPTn79hxZ7dy0ePvOLVyY22XDDX49mPDm305Ly95y6Lf7GsK+G2fe67/3B+3XTqJlX56Z8uuRy8ylTZ7fxUOzhlz+cUfPRw2e8Nq+tHT/121eXpV5uv7N/1T3JzcZv/O3HtJqXHxu4Y8y2nNRa7Te9uufhBg9crdlw7YGrD7TMfqLlmXJ5BUwCs1JK6PmCEiAJCkI5By1HUcnyCgKXjHPMC8AIFSeKJQWKc0WTAuMroL6DQiNh4ARRgYgRY5wS4jPJk2iypEJSXBIAohBBAUUBgYmF8YJ85vsCIuBVgUrcaRi4OAOnHgXOBFHHfPgCA4aBgEBOXPOuMkuZlQ9DX5Qew3QRFS90RhnRZE9FQhBAFqIQ52kAVfVAEyaFzDeI+OrDSAg/LzXQbCNR9QRUSIBIbrGYXtaiNBGQBAQpAOMxEEgR9cQTI56BE6IAcUcREyFFkz3xo0kiESo8DcMYQlAIUhAaKQgh4qt6jKQooYxBSCpIIQAhHABSqQoKQQcDJUiIQQJJwEEdAQjERRygTiACOho4gKCEhowJfaGSIJigRmiCiIOADgBJQJSCBKMioRONwyhJgGqElzwIQSEqiRdqilckkuQnS/JVg5ykUBTAtXERJEgIT6EgQqAoRH3xPd9EEAmME0VUAfhCUmBAIQQiBZKkoqIEwXTnqICvRNSTaKqkwQRRBuoZB8ARKhAXKAABfCqinjFGPWiAGMVEVEgaUSHoCUlI1CCaImkwTHJwBk5VSBWBMDmuSkBgCN+AzjmEDuogNFAVgAq6iAeBhjDqwfOiNCBBxEQIUOEiABUEFQpciUch8JxRFXVGQiBAgQpVEFMJAUeIAEwIqbkFEXEERCnigBAxA9BQ6EAyP/AJJeAEAoJiaAAKIKoSwmWJRxUSoAihvvogRA2EjGZ7ysCIUxrf85yKp0YhJJRCP794AQINYAxAURWNmqgS8VABT5QAVekMUTofEoqLUYwIxIhTkElqCqiQ/EDFB0kngRijUIEINUldDALSk1iMhA86LzACkCLUSBgPQeMXBKpEBOqFYkAQzosVGNLzTDykU/gUIUh4IdQTpwRIDWkKYlHQiRcxsUDpqSegECCUIOLqDDWuPlSNQZzilBE1QgKGEoKQXMTgKcVjkOdHCDAInfhS4IXKZAqhQoVCJY7QkOLF8lMMxYWhipF46DtNAkmhI5QgCBMLowGM0TD0JRZ4GqUwUChUlIApoOTDRHzRUGFMPO5JhEIRmgKqKgBVFQopzDdBPpzv+8aFnh/GPQ9RCigg6JmYOqUoRFWAWKTAkYp8pyLGqecFgZeENPWNEwOBaMQXH9GCAnFh3vZYpLiG8Ygj4YUGvnEiUEpWsUvJolQC1LM5eSGN0VhMo5oLUQMISIUXo5BOIQSVIp548KPOACANKaKGEHWIZotRCT01BJwiFONFBCDzvEgAkoAiJAwIEmpYNk8Cuph4IqAYcQqCEfXipCoEyDURJ4SEakB1IgQBeCGEcd8JoRJSPNCZUAwIAaERDQOAxmie5ztRgBInPahxggT1wjiM0Xzfd6Jq4lSF5zkYKOhMPO6reH6B7wWiUAmURo2oECAoqkIQztEQdI4SOJ8CdeIZzYtEQlFQ4lSjPmCIBBJxOnoGDMQjhKQ6NYb5aXAgxUUKxCkjFAhJcSCkAIGoeAwKIj7C0BlxsYjnQMIZNS4CUkGCoFCCMKIUqHMqfr6JhEJoYKgehUoVhYRqAogRdRSDAvGdEBIXAygkVKUCEjAOz4gqYeLGc6AJjXgQUBBQCZAEGJggYChijDBU8U2B8VShJi4GHgGCIk4JwnkBSMTDUAEqReIehFATiKGAAMQAoo7BWTVJGholjIoRIvBjPoTRfIakqKqYuAQqIYQCgqRCARHjAyAo9AxCUAAY+rkqdC4QAQVOQRKeQjzxSAi9lMAnQApTHL0CgAJ1SMoSo8LQUyHFEaGI5wug+RETkgQUsYgBjVMxFAIEQIoYwKmvMKEqAgCGoqmBg4ZUA4GqqPFIQpWGjKc6ASk0MWco9OICUlWBonERZzQgBIAIFHTwFHEFFBKPJTshxcSV4lRAEoVEwcCAKnHfgAhoCA0hFHgOQgnC5MAokBJXgl5cxSNFBQL16ULQiCuIEmoKjKcSCuHEiSDBqHMUE7hoKIpIXEGJG4DGCQiAalxIGHEFSQTUK4h4oISqhkKA4kIRhBp1RkF4MaUECgPSKIRCqIShoRij8SRCTQwGauJUY9SAlDD0qDAGgfqBUUTiKoHSoxEVBVQooRMSDJ2KKOhCmlgYVQAamoiv2clJgSgo6uUngRIqRT0IARAhlUbAEB4hJJ2KYSxFHEioH484Qg1IQwkBiuQhJkaFRsOYMRQJnYqRMEhSAOJMIAahqEeqQiEu9A2pqoQg1GgolEigEoh6JEE45xGqShiNRUjRmPEoodEIFQQVgfMdSBpR5+BLLEiLi0pyDGoKhEKQhFIUIAWhB4kbQ3HiPChJUQkoAcQYqKOIxF00FE0KCJW40BBKEi6EEShFNPBJEzegBCKgIKQCVBAIoSGNMVAVCTUaAkyKkxIKjFDFESQBB+dUxAioFIO4TzUxQwkAEUFIJeDEKR1ERGlMqBFVRgOaQAQGIAGlEqImJBGqAiQh8SgJ9eI0lECMAURB0HlOiNA5JVTFiVFosiMlgAAQMaJOncsJxaeCIAhCoE4CCFURxgKnhKhTY2LGCNTEnFBCCAgqCHFZRjzSCRUCoSQ4ox4g0BTnARTGFDQSJ0IICAXEg1AEoW/gRFUgIgae+CGNA6BMACBCwBcJnYhCxCtQoaoDoCSFEANDQiQaGsILKC4pJMWBQq9AqFCoGCMMI8p4CDVxY4gQGvr5IjTqKYVQgoEQYgDVmB+AIKBgmgBqWEAHUAgCQqGQCD2BIwQiojREqBpxlBBCT5UOIChCasQJJIwTNIETFQUYcaQqQApFSHEe4IwBGHUEEYJEcggFnQAEQKUQjkConoJJVBM3Bg5UwndCQ0cAhDhCoXFfSRMPCBoJiBAgAZBOiFCECD1ACVIIpVFEaEJRQKhqFEBI45RCoYLOkHCOcCKEEISoAgwNSHG+8ZxTBUCq0EMIQAECSqgaRUijSoKgGqjCAQQIggrQGZDifBGnpBDqIKq+CiEB4XwlCFUAVEPCKSUUoYAAoYoEZwg1YpwjAIJQFYiKgvQpDoASUAJUUcAZp0KQBKFqCBGGBpRQQYRGQREFQBKqpKhCVQAlBKF4TqhRilMaUQoUIOB8hZrQMxSCBBRCwIkoHH1VQqAIEIqQUAehkhBHX0FxYShKoSqoAElQDYWeGOeEoIqQKgpfQggUFFIFpKpRIKTnCAWFKiRB5ykYKiWEKCgghYQT5xnPOQiUQpAUR6PwSAkFhJAUklA1CieqYAIIFTgjvoJCqAIg4ITqE6EoBSQUDgICqp4CIT2nEKoKQAJ0HimhQkIPykICUYJQklBFgoqCEVCcECCpVCQQUPUUAT2nTIAKoQoHUUBAhSqRQIgTwhmh5xRQKlQVgAqcIX1KKKJQkgBVnFEohIVElSDgPIoLQQlFFAChSkIFasRzDgJQRRNIKEBohBJCoBCCUCaAoCjpKRRCZeAgBKhwIEPnlKAKnBgQroCU0AkUEAiopMYUhiSg4gAiVCWohIQCSuhLNEQIaD6MggAEChWAvgpDRCkxIxICUAUhGjcgkSAERQgwakCQRh2hEo8rTSghCZAASYAkCBAEQRAESYAJIEgQIEGAAAGCIAiS+D8kARD/H5FAFCIIEEQh/gsAQRIg+H9AgCBI4h8kAQL8PwABEiQAAiRIECBAEACRQJAgCRAESSQQCQQIkgAIgAQIEEwAAZDEv0iCSCD+QxAESSSQIP5DAkwAQRAkQIBEAgkCJEgCTAAJIoEgAP4DBEECIEHiXyQBgiT+QRAgUYgkQIAgCJIgwAQQLAQQBAGQAEgCIPEPAiRIgAkACZAACIJIIPEfAgRBJBD/IkAQBFGI+A9BECAKkUQCQRQiQBAkCIIJAEj8fwRJgABIEABJ/IvEPwiQIAEQJAGCIEAS/4cgCJAESSQQTEAhIoEJIEECBEgAJEgUIgGiEAESBAECJAiABEGCAIlCBAkSIECQIAESBEgU4n8AEgAJECAIgCBIsBAIEiASCAIEQCSQIEiABAkQIAgCBAiABEESIIkEEiAIkCBBEARJFCJIEAAJkkggARYCAQIESfwPCRIESYAkACaAAAgigQRJACTABAAkiAQSIEESBFgIAEEABEGQIAGwEECAIAGCAEmAhUACJBKYAAIgCBAkCJJgAkACIEESBEgABEGAIEACJAECTABAkARBECQIgiBIgAQIJgAgQQIkQRIkCAIkCIAkQIIgSIIgSAAkiEIkAZAACAIECwEgCYIECRJEAgmQSCBAgCDAQiBAAiBYCCQBkACJBALEP4h/kGAhgCRIAkQCAZAgCDAB4L8AJoAEiEIkARJMAAiS+B8igQQJEARIgABBEARIEP8iCRAkAYIEQJAgCIIJKEQAJAiCYCEkECAIkABJgCASCJAgCIIEQIIACIAgSAIESIAgQJAECKIQQQIgAYIEEwAQAEGCBAEQIAiCJAgQBAiCBEGQBMEEkCBAAiABgiBIgkggEkgwAQAJEOA/ABIgSBAESRAASRAECIIASQAkARIgSBAEAZIgQRAECRJgAkCAIEiQIJgAAiSIBJIACBAEiAQCLASAJBJIAgQIgvgHASYAJAESTEAhkgAIkCCIBAIEAZIgCIIEEwCSAAEQBAECxP/wHwAJEiAAgiAAgoVAEiBIECBAMAHEfwiCAAiiEEGCCQAIkCAJEIVIgABBgARBggABEiBAkCBIkCD+RQJMAAgCIEiAIEAAJAqRIEASRAJBkGACEkgQIAmSIAkCJAgSBEGAhQAQIEjifwgSIEiAAAmCBEiCBEjiHwQJkCAAggRBAgRAgCBBEABJECRAgkggSIIACYIgQBAEQfyLCQAJggAJggAIAgRAgiQAEgQIAiBIgiBAkP+PKDgwkOQIgiAU/juNsnp+dVCRpBAVKUmkIkkllCKiISlCSkoiMiUTqagoSVJCKpVMRSmnKJFEiqSUlIRSqEgjlWRSlKciKZKQSKaIKEkkIqFQkZQkCZGiVEpSJpEOKpJIkkw0FJGSSqFICQ1FSkhDhBI6qESSHlMyDUWI9FCmhFAokUh6JJKcSElIPz5FklSkkKdQGpFUIkWFaDTSkUpIkUp6VCrR/0jldHQoDZnKpEMjRUKSRNKQSUoiJZGIdJCkpJEpSSWRih4SIiVTUkiFRFJyihSpNCKJkqhUSBRJpBJKQqVIhJAiRYWkpCISKUmFVIREREgpKYoilamQUilFJDKJIqUkiiKVSRRJkUhUREgpJRpJhUqikkgqiiIlEhKpKJEkpUImoqJSIqEopSQpiVJKiVBJiihTJCFCFCKpSBRSqSSUSRFJhEgmJUUkFRUJkSKlECKJTFIqSVRKJFEklSJFFCqKiFKeimSikZSkPI0ikSeJlIbQKEmJQqiUSEqmSFJOSEkkpZJJqWjIk5KkUpKThKScUiSfKJVMlB6fQknJhFJSSVHSkUqipFKRouhIKZUIySQUhUJKkiSUSaRIKSVJ6A8q/U+jIyUdn0oo+ZOS0INS/pQiKkWklFQaEUpCo1FCpaKUTCr0QRr9SEJD+qFMkihFQ4pQJtJI5UmiIvqghB4pOiglCSmTnJJUVKjoUUSZoqgkDf0oSaOPkqSjH0npoJGOkkgyFf1PKBWp0IceRVRCSQr9kRRCI9PRmIhSVESH0lEkpUhFIkVHRCkRRYqOn6KilFQSOYnSSKk0JIooJSmlIqHQUFJEktARqQgN5aSU0D9EQqEyqaQhVJSpSEMRUk4llSSickqJkkI5UTQmlZRIyBQVIUUlKSkKpUwlJIkkiaJkKqIQIilSoUhCEhXpoKKSklMhEZGGolFKyklRyQkVRaP06CGnEEqjIilTPmWidFBkSugfDVFSlJKkSB+UUKISSTIdFUlyGiVFoaRRJImKVCoJpSgpoaQjKkpkKpWIVEoSUlISSUgmUlSUJKTRkKko5SlKJCEVkpIUKhQlkhQiSUSZUhKRTIo0qJSURjkVGpSS9ChTKDIdVIqkUVJIEplCqSSl9I+niFJJKjmhRErJpB9JJR2RqRShdCglRSKlKCUSkT6UKalESanokEIaiUxDCiGkSCQpp1JC/4gSpUgUotAjilQiUSolkgqJIo2QIklJkj6mSIqkklIRKlJSCUmJiiSFqEhJIhVJKqEUEQ1JEVJSEpEpmUhFRUmSElKpZCpKOUWJJFIkpaQklEJFGqkkk6I8FUmRhEQyRURJIhEJhYqkJEmIFKVSkjKJdFCRRJJkoqGIlFQKRUpoKFJCGiKU0EElkvSYkmkoQqSHMiWEQolE0iOR5ERKQvrxKZKkIoU8hdKIpBIpKkSjkY5UQopU0qNSif5HKqejQ2nIVCYdGikSkiSShkxSEimJRKSDJCWNTEkqiVT0kBApmZJCKiSSklOkSKURSZREpUKiSCKVUBIqRSKEFCkqJCUVkUhJKqQiJCJCSklRFKlMhZRKKSKRSRQpJVEUqUyiSIpEoiJCSinRSCpUEpVEUlEUKZGQSEWJJCkVMhEVlRIJRSklSUmUUkqESlJEmSIJEaIQSUWikEoloUyKSCJEMikpIqmoSIgUKYUQSWSSUkmiUiKJIqkUKaJQUUSU8lQkE42kJOVpFIk8SaQ0hEZJShRCpURSMkWSckJKIimVTEpFQ56UJJWSnCQk5ZQi+USpZKL0+BRKSiaUkkqKko5UEiWVihRFR0qpREgmoSgUUpIkoUwiRUopSUJ/UOl/Gh0p6fhUQsmflIQelPKnFFEpIqWk0ohQEhqNEioVpWRSoQ/S6EcSGtIPZZJEKRpShDKRRipPEhXRByX0SNFBKUlImeSUpKJCRY8iyhRFJWnoR0kafZQkHf1ISgeNdJREkqnof0KpSIU+9CiiEkpS6I+kEBqZjsZElKIiOpSOIilFKhIpOiJKiShSdPwUFaWkkshJlEZKpSFRRClJKRUJhYaSIpKEjkhFaCgnpYT+IRIKlUklDaGiTEUaipByKqkkEZVTSpQUyomiMamkREKmqAgpKklJUShlKiFJJEkUJVMRhRBJkQpFEpKoSAcVlZScComINBSNUlJOikpOqCgapUcPOYVQGhVJmfIpE6WDIlNC/2iIkqKUJEX6oIQSlUiS6ahIktMoKQoljSJJVKRSSShFSQklHVFRIlOpRKRSkpCSkkhCMpGioiQhjYZMRSlPUSIJqZCUpFChKJGkEEkiypSSiGRSpEGlpDTKqdCglKRHmUKR6aBSJI2SQpLIFEolKaV/PEWUSlLJCSVSSib9SCrpiEylCKVDKSkSKUUpkYj0oUxJJUpKRYcU0khkGlIIIUUiSTmVEvpHlChFohCFHlGkEolSKZFUSBRphBRJSpL0MUVSJJWUilCRkkpISlQkKURFShKpSFIJpYhoSIqQkpKITMlEKipKkpSQSiVTUcopSiSRIiklJaEUKtJIJZkU5alIiiQkkikiShKJSChUJCVJQqQolZKUSaSDiiSSJBMNRaSkUihSQkOREtIQoYQOKpGkx5RMQxEiPZQpIRRKJJIeiSQnUhLSj0+RJBUp5CmURiSVSFEhGo10pBJSpJIelUr0P1I5HR1KQ6Yy6dBIkZAkkTRkkpJISSQiHSQpaWRKUkmkooeESMmUFFIhkZScIkUqjUiiJCoVEkUSqYSSUCkSIaRIUSEpqYhESlIhFSEREVJKiqJIZSqkVEoRiUyiSCmJokhlEkVSJBIVEVJKiUZSoZKoJJKKokiJhEQqSiRJqZCJqKiUSChKKUlKopRSIlSSIsoUSYgQhUgqEoVUKgllUkQSIZJJSRFJRUVCpEgphEgik5RKEpUSSRRJpUgRhYoiopSnIploJCUpT6NI5EkipSE0SlKiEColkpIpkpQTUhJJqWRSKhrypCSplOQkISmnFMknSiUTpcenUFIyoZRUUpR0pJIoqVSkKDpSSiVCMglFoZCSJAllEilSSkkS+oNK/9PoSEnHpxJK/qQk9KCUP6WIShEpJZVGhJLQaJRQqSglkwp9kEY/ktCQfiiTJErRkCKUiTRSeZKoiD4ooUeKDkpJQsokpyQVFSp6FFGmKCpJQz9K0uijJOnoR1I6aKSjJJJMRf8TSkUq9KFHEZVQkkJ/JIXQyHQ0JqIUFdGhdBRJKVKRSNERUUpEkaLjp6goJZVETqI0UioNiSJKSUqpSCg0lBSRJHREKkJDOSkl9A+RUKhMKmkIFWUq0lCElFNJJYmonFKipFBOFI1JJSUSMkVFSFFJSopCKVMJSSJJoiiZiiiESIpUKJKQREU6qKik5FRIRKShaJSSclJUckJF0Sg9esgphNKoSMqUT5koHRSZEvpHQ5QUpSQp0gcllKhEkkxHRZKcRklRKGkUSaIilUpCKUpKKOmIihKZSiUilZKElJREEpKJFBUlCWk0ZCpKeYoSSUiFpCSFCkWJJIVIElGmlEQkkyINKiWlUU6FBqUkPcoUikwHlSJplBSSRKZQKkkp/eMpolSSSk4okVIy6UdSSUdkKkUoHUpJkUgpSolEpA9lSipRUio6pJBGItOQQggpEknKqZTQP6JEKRKFKPSIIpVIlEqJpEKiSCOkSFKSpI8pkiKppFSEipRUQlKiIkkhKlKSSEWSSihFRENShJSURGRKJlJRUZKkhFQqmYpSTlEiiRRJKSkJpVCRRirJpChPRVIkIZFMEVGSSERCoSIpSRIiRamUpEwiHVQkkSSZaCgiJZVCkRIaipSQhggldFCJJD2mZBqKEOmhTAmhUCKR9EgkOZGSkH58iiSpSCFPoTQiqUSKCtFopCOVkCKV9KhUov+RyunoUBoylUmHRoqEJImkIZOUREoiEekgSUkjU5JKIhU9JERKpqSQComk5BQpUmlEEiVRqZAokkgllIRKkQghRYoKSUlFJFKSCqkIiYiQUlIURSpTIaVSikhkEkVKSRRFKpMokiKRqIiQUko0kgqVRCWRVBRFSiQkUlEiSUqFTERFpURCUUpJUhKllBKhkhRRpkhChChEUpEopFJJKJMikgiRTEqKSCoqEiJFSiFEEpmkVJKolEiiSCpFiihUFBGlPBXJRCMpSXkaRSJPEikNoVGSEoVQKZGUTJGknJCSSEolk1LRkCclSaUkJwlJOaVIPlEqmSg9PoWSkgmlpJKipCOVREmlIkXRkVIqEZJJKAqFlCRJKJNIkVJKktAfVPqfRkdKOj6VUPInJaEHpfwpRVSKSCmpNCKUhEajhEpFKZlU6IM0+pGEhvRDmSRRioYUoUykkcqTREX0QQk9UnRQShJSJjklqahQ0aOIMkVRSRr6UZJGHyVJRz+S0kEjHSWRZCr6n1AqUqEPPYqohJIU+iMphEamozERpaiIDqWjSEqRikSKjohSIooUHT9FRSmpJHISpZFSaUgUUUpSSkVCoaGkiCShI1IRGspJKaF/iIRCZVJJQ6goU5GGIqScSipJROWUEiWFcqJoTCopkZApKkKKSlJSFEqZSkgSSRJFyVREIURSpEKRhCQq0kFFJSWnQiL/FQUHhmEEMRCEpv+myeredkCkoWiUknJSVHJCRdEoPXrIKYTSqEjKlE+ZKB0UmRL6oSFKilKSFOmDEkpUIkmmoyJJTqOkKJQ0iiRRkUoloRQlJZR0REWJTKUSkUpJQkpKIgnJRIqKkoQ0GjIVpTxFiSSkQlKSQoWiRJJCJIkoU0oikkmRBpWS0iinQoNSkh5lCkWmg0qRNEoKSSJTKJWklH54iiiVpJITSqSUTPolqaQjMpUilA6lpEikFKVEItKHMiWVKCkVHVJII5FpSCGEFIkk5VRK6IcoUYpEIQo9okglEqVSIqmQKNIIKZKUJOljiqRIKikVoSIllZCUqEhSiIqUJFKRpBJKEdGQFCElJRGZkolUVJQkKSGVSqailFOUSCJFUkpKQilUpJFKMinKU5EUSUgkU0SUJBKRUKhISpKESFEqJSmTSAcVSSRJJhqKSEmlUKSEhiIlpCFCCR1UIkmPKZmGIkR6KFNCKJRIJD0SSU6kJKRfPkWSVKSQp1AakVQiRYVoNNKRSkiRSnpUKtEfUjkdHUpDpjLp0EiRkCSRNGSSkkhJJCIdJClpZEpSSaSih4RIyZQUUiGRlJwiRSqNSKIkKhUSRRKphJJQKRIhpEhRISmpiERKUiEVIRERUkqKokhlKqRUShGJTKJIKYmiSGUSRVIkEhURUkqJRlKhkqgkkoqiSImERCpKJEmpkImoqJRIKEopSUqilFIiVJIiyhRJiBCFSCoShVQqCWVSRBIhkklJEUlFRUKkSCmESCKTlEoSlRJJFEmlSBGFiiKilKcimWgkJSlPo0jkSSKlITRKUqIQKiWSkimSlBNSEkmpZFIqGvKkJKmU5CQhKacUySdKJROlx6dQUjKhlFRSlHSkkiipVKQoOlJKJUIyCUWhkJIkCWUSKVJKSRL6D5X+aHSkpONTCSX/pST0oJT/ShGVIlJKKo0IJaHRKKFSUUomFfogjX5JQkP6RZkkUYqGFKFMpJHKk0RF9EEJPVJ0UEoSUiY5JamoUNGjiDJFUUka+qUkjT5Kko5+SUoHjXSURJKp6I9QKlKhDz2KqISSFPpPUgiNTEdjIkpRER1KR5GUIhWJFB0RpUQUKTp+FRWlpJLISZRGSqUhUUQpSSkVCYWGkiKShI5IRWgoJ6WEfhAJhcqkkoZQUaYiDUVIOZVUkojKKSVKCuVE0ZhUUiIhU1SEFJWkpCiUMpWQJJIkipKpiEKIpEiFIglJVKSDikpKToVERBqKRikpJ0UlJ1QUjdKjh5xCKI2KpEz5lInSQZEpoR8aoqQoJUmRPiihRCWSZDoqkuQ0SopCSaNIEhWpVBJKUVJCSUdUlMhUKhGplCSkpCSSkEykqChJSKMhU1HKU5RIQiokJSlUKEokKUSSiDKlJCKZFGlQKSmNcio0KCXpUaZQZDqoFEmjpJAkMoVSSUrph6eIUkkqOaFESsmkX5JKOiJTKULpUEqKREpRSiQifShTUomSUtEhhTQSmYYUQkiRSFJOpYR+iBKlSBSi0COKVCJRKiWSCokijZAiSUmSPqZIiqSSUhEqUlIJSYmKJIWoSEkiFUkqoRQRDUkRUlISkSmZSEVFSZISUqlkKko5RYkkUiSlpCSUQkUaqSSTojwVSZGERDJFREkiEQmFiqQkSYgUpVKSMol0UJFEkmSioYiUVApFSmgoUkIaIpTQQSWS9JiSaShCpIcyJYRCiUTSI5HkREpC+uVTJElFCnkKpRFJJVJUiEYjHamEFKmkR6US/SGV09GhNGQqkw6NFAlJEklDJimJlEQi0kGSkkamJJVEKnpIiJRMSSEVEknJKVKk0ogkSqJSIVEkkUooCZUiEUKKFBWSkopIpCQVUhESESGlpCiKVKZCSqUUkcgkipSSKIpUJlEkRSJRESGllGgkFSqJSiKpKIqUSEikokSSlAqZiIpKiYSilJKkJEopJUIlKaJMkYQIUYikIlFIpZJQJkUkESKZlBSRVFQkRIqUQogkMkmpJFEpkUSRVIoUUagoIkp5KpKJRlKS8jSKRJ4kUhpCoyQlCqFSIimZIkk5ISWRlEompaIhT0qSSklOEpJySpF8olQyUXp8CiUlE0pJJUVJRyqJkkpFiqIjpVQiJJP8A6+IpCw=}
